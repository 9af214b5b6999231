import type { Manifest } from '@tool/shared-utils'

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
