import { createRequire } from 'node:module'
import path from 'node:path'
import { findPackageDir, readManifest } from '@tool/shared-utils'

const require = createRequire(import.meta.url)

/** Finds a built file of this package, or one of its dependencies. */
export const ownPath: (request: string) => string = require.resolve

/** The file that a config gets when it requires or resolves vue-loader. */
export const vueLoaderStandIn = (): string => ownPath('./vue-loader.cjs')

/** Loads a dependency of this package by its path, which no alias catches. */
export const ownModule = <Module>(name: string): Module => require(ownPath(name)) as Module

/** Loads a package as a file in `dir` would. */
export const moduleFrom = <Module>(dir: string, name: string): Module =>
  createRequire(path.join(dir, 'package.json'))(name) as Module

/** The version of a package as seen from `dir`, as major and minor. */
export function versionFrom(dir: string, name: string): [number, number] | undefined {
  const found = findPackageDir(name, dir)
  if (!found) return undefined
  const [major = 0, minor = 0] = (readManifest(found)?.version ?? '').split('.').map(Number)
  return [major, minor]
}
