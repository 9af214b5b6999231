import type { Manifest } from '@tool/shared-utils'
import parse from 'semver/functions/parse.js'

/** The fields of package.json that list what a project installs. */
export const DEPENDENCY_FIELDS: readonly string[] = [
  'dependencies',
  'devDependencies',
  'optionalDependencies',
]

/** What package.json asks for, if it lists the package. */
export function specIn(manifest: Manifest, id: string): string | undefined {
  const { dependencies, devDependencies, optionalDependencies } = manifest
  return { ...optionalDependencies, ...dependencies, ...devDependencies }[id]
}

/** False when either is no version. */
export function isNewer(version: string, than: string): boolean {
  const [a, b] = [parse(version), parse(than)]
  return a !== null && b !== null && a.compare(b) > 0
}
