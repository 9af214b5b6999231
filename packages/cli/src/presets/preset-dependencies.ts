import fs from 'node:fs'
import path from 'node:path'
import { findPackageDir, isRecord, readManifest } from '@tool/shared-utils'
import type { Supply } from '../plugins/plugin-source.ts'

/** The packages that a preset's own package.json asks for. */
export function presetDependencies(dir: string): [name: string, spec: string][] {
  const { dependencies } = readManifest(dir) ?? {}
  return Object.entries(isRecord(dependencies) ? dependencies : {}).map(([name, spec]) => [
    name,
    String(spec),
  ])
}

/**
 * A folder in which a preset's code can import its dependencies: its own if they are installed,
 * else a copy inside a scratch project.
 */
export async function withDependencies(supply: Supply, dir: string): Promise<string> {
  const dependencies = presetDependencies(dir)
  if (dependencies.every(([name]) => findPackageDir(name, dir))) return dir
  const requests = dependencies.map(([name, spec]) => {
    const local = supply.packs?.get(name)?.file ?? /^(?:file:|link:|(?=\.))(.+)/.exec(spec)?.[1]
    return `${name}@${local ? `file:${path.resolve(dir, local)}` : spec}`
  })
  const project = supply.staging.project()
  await supply.packages.add(project, requests)
  const copy = path.join(project, 'preset')
  const filter = (file: string): boolean => !/^(\.git|node_modules)$/.test(path.relative(dir, file))
  fs.cpSync(dir, copy, { recursive: true, verbatimSymlinks: true, filter })
  return copy
}
