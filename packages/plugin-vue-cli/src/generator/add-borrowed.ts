import path from 'node:path'
import { borrowedPackages } from '../host/modules/borrowed-packages.ts'
import { isOfficialPlugin, isPlugin } from '../host/plugin-names.ts'
import type { Adoption } from './open-adoption.ts'

/** Adds what the installed plugins of a project got from Vue CLI without declaring it. */
export function addBorrowed({ api, declared, add }: Adoption): void {
  for (const id of Object.keys(declared).filter((id) => isPlugin(id) && !isOfficialPlugin(id))) {
    const borrowed = borrowedPackages(path.join(api.resolve(), 'node_modules', id), ['main'])
    for (const [name, range] of Object.entries(borrowed)) add(name, range, `${id} requires it`)
  }
}
