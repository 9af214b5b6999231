import { AsyncLocalStorage } from 'node:async_hooks'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { requireFile, requireIn } from '@tool/compat'
import type { Tree } from '@tool/generator-api'
import { packageOf } from '@tool/internal/imports'
import { hookRequire } from '@tool/internal/module-hooks'
import { codeOf, isInside, readManifest, type Manifest } from '@tool/shared-utils'

/** Where the code of one hosted plugin finds the packages that it does not declare. */
export interface PluginScope {
  /** The package name or path of the plugin. */
  id: string
  /** The file that stands in for a package, if there is one. `isMissing`: Node has found nothing. */
  standIn: (request: string, from: string, isMissing: boolean) => string | undefined
  /** Folders to resolve from, when all else has failed. */
  folders: string[]
}

interface HostState {
  /** By file, for a plugin's files and all that they have required. */
  scopes: Map<string, PluginScope>
  /** Set while a generator runs. */
  generating: AsyncLocalStorage<{ root: string; tree: Tree } | undefined>
}

// `require` belongs to the process, in which each command may load another copy of this module.
const shared = globalThis as { [key: symbol]: HostState | undefined }

export const hostState: HostState = (shared[Symbol.for('@tool/plugin-vue-cli/host/2')] ??= {
  scopes: new Map(),
  generating: new AsyncLocalStorage(),
})

/** The bundled stand-in for each package that plugins use without declaring it. */
const STAND_INS: Readonly<Record<string, string>> = {
  '@vue/cli-shared-utils': 'cli-shared-utils',
  chalk: 'chalk',
  ejs: 'ejs',
  execa: 'execa',
  semver: 'semver',
}

const ownFolder = (): string =>
  path.dirname(createRequire(import.meta.url).resolve('@tool/plugin-vue-cli/package.json'))

export const standInFile = (name: string): string =>
  path.join(ownFolder(), 'dist/stand-ins', `${name}.cjs`)

export interface GuestPlace {
  id: string
  /** The plugin's package, or the project for a plugin that is a file of it. */
  dir: string
  root: string
  supplied?: string
}

export const manifestIn = (dir: string): Manifest => readManifest(dir) ?? {}

export function resolveFrom(dir: string, request: string): string | undefined {
  try {
    return requireIn(dir).resolve(request)
  } catch {
    return undefined
  }
}

function resolveFromFallbacks({ folders }: PluginScope, request: string): string | undefined {
  for (const folder of folders) {
    const file = resolveFrom(folder, request)
    if (file) return file
  }
  return undefined
}

function hookResolver(): void {
  const { scopes } = hostState
  hookRequire('undeclared-packages', (next) => (request, parent, ...rest) => {
    const from = parent?.filename ?? ''
    const scope = scopes.get(from)
    if (!scope) return next(request, parent, ...rest)
    let file: string | undefined
    try {
      file = scope.standIn(request, from, false) ?? next(request, parent, ...rest)
    } catch (error) {
      const name = packageOf(request)
      if (!name || codeOf(error) !== 'MODULE_NOT_FOUND') throw error
      file = resolveFromFallbacks(scope, request) ?? scope.standIn(request, from, true)
      const hint = `${scope.id} uses ${name}, which is not installed. Add it to your devDependencies.`
      if (!file) throw Object.assign(error as Error, { hint })
    }
    if (path.isAbsolute(file) && !scopes.has(file)) scopes.set(file, scope)
    return file
  })
}

function createPluginScope({ id, dir, root, supplied }: GuestPlace): PluginScope {
  const { dependencies, devDependencies } = manifestIn(dir)
  const declared = { ...dependencies, ...(dir === root && devDependencies) }
  const service = resolveFrom(root, '@tool/service/package.json')
  const isOwn = (file: string): boolean =>
    isInside(dir, file) && !path.relative(dir, file).includes('node_modules')
  return {
    id,
    folders: [supplied, root, service && path.dirname(service), ownFolder()].flatMap(
      (folder) => folder ?? [],
    ),
    standIn(request, from, isMissing) {
      const isUtils = packageOf(request) === '@vue/cli-shared-utils'
      if (isUtils) return isMissing ? standInFile('cli-shared-utils') : undefined
      if (!Object.hasOwn(STAND_INS, request)) return undefined
      // The copy that happens to be hoisted may be years newer than the one that Vue CLI brought.
      return isMissing || (isOwn(from) && !declared[request]) ? standInFile(request) : undefined
    },
  }
}

/**
 * Loads a file of a Vue CLI plugin, which may require what Vue CLI had without declaring it.
 * `files` collects those that are the project's own.
 */
export function requireGuest(place: GuestPlace, file: string, files?: Set<string>): unknown {
  hookResolver()
  const real = fs.realpathSync(file)
  hostState.scopes.set(real, createPluginScope({ ...place, dir: fs.realpathSync(place.dir) }))
  const exported = (
    place.dir === place.root || place.id === 'preset'
      ? requireFile(real, files)
      : requireIn(place.dir)(real)
  ) as { __esModule?: boolean; default?: unknown } | null
  if (!exported?.__esModule || exported.default === undefined) return exported
  const { default: main, ...named } = exported
  return typeof main === 'function' ? Object.assign(main, named) : main
}

/** The file of one of a plugin's entries, such as `generator`. */
export function findGuestEntry(dir: string, entry: string): string | undefined {
  const { name, exports } = manifestIn(dir)
  const subpath = entry === 'main' ? '' : `/${entry}`
  const exported = name && exports ? resolveFrom(dir, name + subpath) : undefined
  return exported ?? resolveFrom(dir, `.${subpath || '/'}`)
}
