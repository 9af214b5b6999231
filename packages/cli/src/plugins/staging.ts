import fs from 'node:fs'
import Module from 'node:module'
import os from 'node:os'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { canHookImport, hookImport, hookRequire } from '@tool/internal/module-hooks'
import { codeOf } from '@tool/shared-utils'
import type { Packages } from '../system/package-managers/package-manager.ts'
import { makeScratchProject } from '../system/package-managers/scratch-project.ts'
import { TESTED_NAMES } from '../system/package-managers/tested-set.ts'
import type { Packs } from './packs.ts'

const folderUrl = (dir: string): string => pathToFileURL(dir + path.sep).href

/** Has `require` search the folder `modules` wherever it would search `link`. */
function redirectRequire(link: string, modules: string): void {
  const redirect = (dir: string): string => (dir === link ? modules : dir)
  hookRequire('project-packages', (next) => (from) => next(from).map(redirect), link)
}

/** Has an `import` below the URL `home` try again from the URL `root` if a package is missing. */
function redirectImport(home: string, root: string): void {
  if (canHookImport()) {
    hookImport((specifier, context, next) => {
      const isStaged = context.parentURL?.startsWith(home) && !specifier.startsWith('.')
      try {
        return next(specifier, context)
      } catch (error) {
        if (!isStaged || codeOf(error) !== 'ERR_MODULE_NOT_FOUND') throw error
        return next(specifier, { ...context, parentURL: root })
      }
    })
    return
  }
  // Before Node 22.15, a hook runs in another thread, which takes a module and not a function.
  const source = `export async function resolve(specifier, context, next) {
    const isStaged = context.parentURL?.startsWith(${JSON.stringify(home)}) && specifier[0] !== '.'
    try {
      return await next(specifier, context)
    } catch (error) {
      if (!isStaged || error.code !== 'ERR_MODULE_NOT_FOUND') throw error
      return next(specifier, { ...context, parentURL: ${JSON.stringify(root)} })
    }
  }`
  Module.register(`data:text/javascript,${encodeURIComponent(source)}`)
}

/**
 * Lets code below `home` import what the project in `root` has installed, now or later. A link
 * serves every resolver. Where none can be made, as on FAT or to a network share, Node's own
 * resolvers are redirected for the rest of the process.
 */
function linkProjectPackages(root: string, home: string): void {
  const modules = path.join(root, 'node_modules')
  const link = path.join(home, 'node_modules')
  try {
    fs.symlinkSync(modules, link, 'junction')
  } catch {
    redirectRequire(link, modules)
    redirectImport(folderUrl(home), folderUrl(root))
  }
}

/** Temporary folders for plugins that must run before the project installs them. */
export interface Staging {
  /** A new, empty folder. Code in it can import what the project has installed. */
  folder: () => string
  /** A new folder in which a package manager has the project's registry settings. */
  project: (options?: { forOfficial?: boolean }) => string
  dispose: () => void
}

interface StagingOptions {
  root: string
  packs: Packs | undefined
  packages: Pick<Packages, 'manager'>
}

const LIBRARIES = ['@tool/shared-utils', '@tool/generator-api']

/** Writes a package that has no code below `dir`, and gives its spec. */
function emptyPackage(dir: string, name: string, version: string): string {
  const empty = path.join(dir, 'empty', name)
  fs.mkdirSync(empty, { recursive: true })
  fs.writeFileSync(path.join(empty, 'package.json'), JSON.stringify({ name, version }))
  return `file:${empty}`
}

/** A plugin that depends on an official package gets our copy, never a registry's. */
function pinOfficial(dir: string, packs: Packs = new Map()) {
  const overrides = Object.fromEntries([...packs].map(([name, { file }]) => [name, `file:${file}`]))
  // Yarn 1 fetches the dependencies of every resolution, used or not. So it gets empty packages
  // in place of the service and the plugins, which no generator imports.
  const resolutions = { ...overrides }
  for (const [name, { version }] of packs) {
    if (!LIBRARIES.includes(name)) resolutions[name] = emptyPackage(dir, name, version)
  }
  return { overrides, resolutions }
}

/** An official generator imports nothing, so a broken release of a dependency must not stop it. */
function skipDependencies(dir: string) {
  const overrides = Object.fromEntries(
    TESTED_NAMES.map((name) => [name, emptyPackage(dir, name, '0.0.0')]),
  )
  return { overrides, resolutions: overrides }
}

export function createStaging({ root, packs, packages }: StagingOptions): Staging {
  let home: string | undefined
  function folder(): string {
    if (!home) {
      home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'tool-plugins-')))
      linkProjectPackages(root, home)
    }
    return fs.mkdtempSync(path.join(home, 'stage-'))
  }
  return {
    folder,
    project({ forOfficial = false } = {}) {
      const dir = folder()
      const { manager } = packages
      const { overrides, resolutions } = forOfficial
        ? skipDependencies(dir)
        : pinOfficial(dir, packs)
      const pins = manager === 'pnpm' ? { pnpm: { overrides } } : { resolutions }
      return makeScratchProject(dir, manager, root, { overrides, ...pins })
    },
    dispose() {
      if (home) fs.rmSync(home, { recursive: true, force: true, maxRetries: 3 })
    },
  }
}
