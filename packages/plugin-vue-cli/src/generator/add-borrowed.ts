import path from 'node:path'
import { undeclaredPackages } from '../host/modules/borrowed-packages.ts'
import { isOfficialPlugin, isPlugin } from '../host/plugin-names.ts'
import type { Adoption } from './open-adoption.ts'

/** Adds what the installed plugins of a project got from Vue CLI without declaring it. */
export function addPackagesForPlugins({ api, declared, add }: Adoption): void {
  for (const id of Object.keys(declared).filter((id) => isPlugin(id) && !isOfficialPlugin(id))) {
    const undeclared = undeclaredPackages(path.join(api.resolve(), 'node_modules', id), ['main'])
    for (const [name, range] of Object.entries(undeclared)) add(name, range, `${id} requires it`)
  }
}
