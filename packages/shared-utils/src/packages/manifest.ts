import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { readJsonObject } from '../files/read-file.ts'
import { ancestors } from '../paths/guarded-paths.ts'

/** The contents of a package.json. */
export interface Manifest {
  name?: string
  version?: string
  scripts?: Record<string, string>
  dependencies?: Record<string, string>
  devDependencies?: Record<string, string>
  optionalDependencies?: Record<string, string>
  peerDependencies?: Record<string, string>
  /** Plugins that are not packages of the project. */
  toolPlugins?: {
    /** Files of the project to load as service plugins. */
    service?: string[]
    /** Files of the project to load as UI plugins. */
    ui?: string[]
    /** Another folder whose package.json lists the plugins. */
    resolveFrom?: string
  }
  [field: string]: unknown
}

/** The package.json in `dir`, or `undefined` when there is none. */
export function readManifest(dir: string): Manifest | undefined {
  return readJsonObject(path.join(dir, 'package.json'))
}

const hasManifest = (dir: string): boolean => fs.existsSync(path.join(dir, 'package.json'))

/** The nearest folder at or above `cwd` that has a package.json. */
export function findProjectRoot(cwd: string): string | undefined {
  return ancestors(path.resolve(cwd)).find(hasManifest)
}

/** The real folder of a package as seen from `from`, whatever its `exports` map hides. */
export function findPackageDir(name: string, from: string): string | undefined {
  const found = ancestors(path.resolve(from))
    .map((dir) => path.join(dir, 'node_modules', name))
    .find(hasManifest)
  if (found) return fs.realpathSync(found)
  if (!process.versions.pnp) return undefined
  const issuer = path.join(from, 'package.json')
  try {
    const pnp = createRequire(issuer)('pnpapi') as {
      resolveToUnqualified: (request: string, issuer: string) => string
    }
    return pnp.resolveToUnqualified(name, issuer)
  } catch {
    return undefined
  }
}
