import fs from 'node:fs'
import { ancestors, isOfficial, isPluginId, readManifest, type Manifest } from '@tool/shared-utils'

export interface OwningPackage {
  name: string
  dir: string
  manifest: Manifest
}

/** The package that a file belongs to. */
export function findOwner(file: string): OwningPackage | undefined {
  for (const dir of ancestors(file)) {
    const manifest = fs.existsSync(`${dir}/package.json`) ? readManifest(dir) : undefined
    if (manifest?.name) return { name: manifest.name, dir, manifest }
  }
  return undefined
}

/** Whether a package must go: ours, and plugins whose install would bring ours back. */
export function isDropped({ name, manifest }: Pick<OwningPackage, 'name' | 'manifest'>): boolean {
  const needs = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })
  return isOfficial(name) || (isPluginId(name) && needs.some(isOfficial))
}
