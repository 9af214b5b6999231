import { createRequire } from 'node:module'
import path from 'node:path'
import { findPackageDir, missingPackagesError, readManifest } from '@tool/shared-utils'
import { startsBelow } from '../generator/ranges.ts'

/** Resolves a dependency, or a file in `dist/`, of the plugin that bundles this code. */
export const ownPath = (request: string): string => createRequire(import.meta.url).resolve(request)

/** Loads a dependency of that plugin by its path, which no redirection catches. */
export const ownModule = <Module>(request: string): Module =>
  createRequire(import.meta.url)(ownPath(request)) as Module

/** The `require` of a file in `dir`. */
export const requireIn = (dir: string): NodeJS.Require =>
  createRequire(path.join(dir, 'package.json'))

/** Loads a package as a file in `dir` would. */
export const moduleFrom = <Module>(dir: string, request: string): Module =>
  requireIn(dir)(request) as Module

/** The version of a package as seen from `dir`. */
export function installedVersion(dir: string, name: string): string | undefined {
  const found = findPackageDir(name, dir)
  return found && readManifest(found)?.version
}

/** Whether a package resolves from `dir`, in this version or a later one. */
export function hasVersion(dir: string, name: string, oldest: string): boolean {
  const version = installedVersion(dir, name)
  return version !== undefined && !startsBelow(version, oldest)
}

/** Fails with the command that installs those of the packages that the project lacks. */
export async function expectPackages(
  root: string,
  majors: Record<string, number>,
  purpose: string,
): Promise<void> {
  const missing = Object.entries(majors).filter(([name]) => !findPackageDir(name, root))
  const specs = missing.map((spec) => spec.join('@'))
  if (specs.length > 0) throw await missingPackagesError(root, specs, purpose)
}
