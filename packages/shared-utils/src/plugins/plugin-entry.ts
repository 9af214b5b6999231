import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { exports as resolveExports } from 'resolve.exports'
import { blamePlugin, ToolError } from '../errors/tool-error.ts'
import { readManifest, type Manifest } from '../packages/manifest.ts'
import { findPluginId } from './plugin-id.ts'

/** How a plugin relates to others, by full or short name. Absent plugins are passed over. */
export interface PluginRelations {
  /** Plugins that run earlier. */
  after?: readonly string[]
  /** Plugins that run later. */
  before?: readonly string[]
  /** Plugins that must be present. They run first, unless `before` names them too. */
  requires?: readonly string[]
}

/** Sorts plugins by their relations, and otherwise keeps the given order. */
export function orderPlugins<T extends PluginRelations & { id: string }>(
  plugins: readonly T[],
): T[] {
  const ids = plugins.map(({ id }) => id)
  const names = (list: readonly string[] | undefined, other: T): boolean =>
    list?.some((name) => findPluginId(name, ids) === other.id) ?? false
  const precedes = (first: T, second: T): boolean =>
    names(second.after, first) ||
    names(first.before, second) ||
    (names(second.requires, first) && !names(second.before, first))

  const ordered = new Set<T>()
  const visit = (plugin: T, trail: readonly T[]): void => {
    if (ordered.has(plugin)) return
    if (trail.includes(plugin)) {
      const cycle = [...trail.slice(trail.indexOf(plugin)), plugin].map(({ id }) => id)
      throw new ToolError(`These plugins wait for each other: ${cycle.join(' → ')}.`, {
        code: 'PLUGIN_CYCLE',
        hint: 'Take one of them out of an "after", "before" or "requires" list.',
      })
    }
    for (const other of plugins) {
      if (other !== plugin && precedes(other, plugin)) visit(other, [...trail, plugin])
    }
    ordered.add(plugin)
  }
  for (const plugin of plugins) visit(plugin, [])
  return [...ordered]
}

/** The entries that a plugin can have. `main` is the service's. */
export type PluginEntryName = 'main' | 'generator' | 'prompts' | 'migrator' | 'ui' | 'host'

const EXTENSIONS = ['.js', '.mjs', '.cjs']
const SUFFIXES = ['', ...EXTENSIONS, ...EXTENSIONS.map((extension) => `/index${extension}`)]

function exportedPaths(manifest: Manifest, subpath: string): string[] {
  return [false, true].flatMap((require) => {
    try {
      return resolveExports({ ...manifest, name: manifest.name ?? '' }, subpath, { require }) ?? []
    } catch {
      return []
    }
  })
}

/** The file of one entry of the plugin in `dir`, through `exports` or as a plain file. */
export function findPluginEntry(dir: string, entry: PluginEntryName): string | undefined {
  const manifest = readManifest(dir) ?? {}
  const plain = entry !== 'main' ? [entry] : [manifest.main, 'index']
  return [...exportedPaths(manifest, entry === 'main' ? '.' : `./${entry}`), ...plain]
    .filter((name) => typeof name === 'string')
    .flatMap((name) => SUFFIXES.map((suffix) => path.join(dir, name + suffix)))
    .find((file) => fs.existsSync(file) && fs.statSync(file).isFile())
}

/** What a plugin's module exports, in one shape for CommonJS, ESM and ESM compiled to CommonJS. */
export interface PluginModule extends Required<PluginRelations> {
  /** The default export, or `module.exports`. */
  value: unknown
  /** Named exports, and the properties of the default export. */
  named: Record<string, unknown>
}

/** Brings an imported module, or an inline plugin given as `{ default: fn }`, into one shape. */
export function toPluginModule(id: string, namespace: Record<string, unknown>): PluginModule {
  const outer = namespace.default as Record<string, unknown> | undefined
  const value = outer?.__esModule ? outer.default : outer
  const named: Record<string, unknown> = { ...namespace, ...outer, ...(value as object) }
  const list = (key: string): string[] => {
    const names = [named[key] ?? []].flat()
    if (names.every((name) => typeof name === 'string')) return names
    throw new ToolError(`"${key}" must be a plugin name or a list of them.`, {
      code: 'BAD_PLUGIN',
      plugin: id,
      hint: `For example: export const ${key} = ['typescript']`,
    })
  }
  return { value, named, after: list('after'), before: list('before'), requires: list('requires') }
}

/** Imports one entry of a plugin. A failure names the plugin. */
export async function importPluginModule(id: string, file: string): Promise<PluginModule> {
  try {
    return toPluginModule(id, (await import(pathToFileURL(file).href)) as Record<string, unknown>)
  } catch (error) {
    throw blamePlugin(id, error)
  }
}
