import path from 'node:path'
import { pathToFileURL } from 'node:url'
import {
  detectPackageManager,
  expandPluginId,
  findPackageDir,
  findPluginEntry,
  findPluginId,
  importPluginModule,
  isToolError,
  listPluginIds,
  readManifest,
  ToolError,
  toPluginModule,
  type Manifest,
  type PluginModule,
} from '@tool/shared-utils'
import * as v from 'valibot'
import { checkValue, listOf, objectOf } from '../config/check-value.ts'
import { stackFrames } from '../problems/blame.ts'
import type { ProjectOptions } from '../types/options.ts'
import type { PluginExports, ServicePlugin } from '../types/plugin-api.ts'
import { findUserFile, importUserFile } from '../user-files/import-user-file.ts'
import { checkPeerRange } from './check-version.ts'

/** Node prints where an ES module's syntax error is only when it crashes. None of its code runs. */
async function findSyntaxError(entry: string): Promise<string | undefined> {
  const { spawnSync } = await import('node:child_process')
  const code = `import ${JSON.stringify(pathToFileURL(entry).href)}`
  const { stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', code], {
    encoding: 'utf8',
    timeout: 10_000,
  })
  const [frame] = stackFrames(stderr ?? '')
  return frame && `${frame.file}:${frame.line}`
}

/** Imports the main entry of an installed plugin. A failure names the plugin, file and line. */
async function importPackagePlugin(id: string, entry: string): Promise<PluginModule> {
  try {
    return await importPluginModule(id, entry)
  } catch (error) {
    if (!isToolError(error) || error.file || !(error.cause instanceof SyntaxError)) throw error
    const file = (await findSyntaxError(entry)) ?? entry
    throw new ToolError(error.message, { ...error, file, cause: error.cause })
  }
}

/** Its exports are as the plugin gave them, and are checked where they are used. */
export interface LoadedPlugin extends PluginExports {
  id: string
  /** Absent when a package has only a generator. */
  apply?: ServicePlugin
  options?: unknown
}

interface PluginSource {
  root: string
  pkg: Manifest
  /** Names given to `--skip-plugins`. */
  skip: string[]
  /** Collects the project's own files that were read. */
  files: Set<string>
  /** False under `--no-cache`. */
  useCache: boolean
}

function toPlugin(id: string, { value, named, ...relations }: PluginModule): LoadedPlugin {
  if (typeof value !== 'function') {
    throw new ToolError(`${id} does not export a function.`, {
      code: 'BAD_PLUGIN',
      plugin: id,
      hint: 'A service plugin looks like this: export default (api, projectOptions) => {}',
    })
  }
  const { defaultModes, envFiles, nodeEnv, takesConfigFlag } = named as PluginExports
  const apply = value as ServicePlugin
  return { id, apply, defaultModes, envFiles, nodeEnv, takesConfigFlag, ...relations }
}

const isSkipped = (id: string, { skip }: PluginSource): boolean =>
  skip.some((name) => findPluginId(name, [id]) ?? path.normalize(name) === path.normalize(id))

async function loadPackage(id: string, dir: string): Promise<LoadedPlugin> {
  const manifest = readManifest(dir) ?? {}
  // First, as a plugin for another version may fail to import.
  checkPeerRange(id, manifest)
  const entry = findPluginEntry(dir, 'main')
  if (entry) return toPlugin(id, await importPackagePlugin(id, entry))
  const others = ['generator', 'prompts', 'migrator', 'ui'] as const
  if (!manifest.main && others.some((name) => findPluginEntry(dir, name))) return { id }
  throw new ToolError(`${id} has no main file in ${dir}.`, {
    code: 'BAD_PLUGIN',
    plugin: id,
    hint: 'Build or reinstall the plugin.',
  })
}

async function loadFile(id: string, source: PluginSource): Promise<LoadedPlugin> {
  const { root, files } = source
  const target = path.resolve(root, id)
  const file = findUserFile(target) ?? (readManifest(target) && findPluginEntry(target, 'main'))
  if (file) return toPlugin(id, toPluginModule(id, await importUserFile(file, source)))
  files.add(target)
  throw new ToolError(`The plugin file ${id} does not exist.`, {
    code: 'PLUGIN_NOT_FOUND',
    hint: `Correct its path, which starts from ${root}.`,
  })
}

async function notInstalledError(name: string, root: string): Promise<ToolError> {
  const manager = (await detectPackageManager(root)) ?? 'npm'
  return new ToolError(`The plugin ${name} is not installed.`, {
    code: 'PLUGIN_NOT_FOUND',
    hint: `Check that package.json lists it, then run: ${manager} install`,
  })
}

/** The folder whose package.json lists the plugins. */
const pluginHome = ({ root, pkg }: PluginSource): string =>
  path.resolve(root, pkg.toolPlugins?.resolveFrom ?? '.')

/** The plugins among the dependencies. They load before the config, as they may set the mode. */
export async function loadPackagePlugins(source: PluginSource): Promise<LoadedPlugin[]> {
  const schema = objectOf({
    service: listOf(v.string()),
    ui: v.array(v.unknown()),
    resolveFrom: v.string(),
  })
  checkValue(source.pkg.toolPlugins, schema, { key: 'toolPlugins', file: 'package.json' })
  const home = pluginHome(source)
  const manifest = home === source.root ? source.pkg : readManifest(home)
  if (!manifest) {
    throw new ToolError(`"toolPlugins.resolveFrom" leads to ${home}, which has no package.json.`, {
      code: 'BAD_CONFIG',
      file: 'package.json',
      hint: 'Point it at the folder whose package.json lists the plugins.',
    })
  }
  source.files.add(path.join(home, 'package.json'))
  const plugins: LoadedPlugin[] = []
  for (const id of listPluginIds(manifest).filter((id) => !isSkipped(id, source))) {
    const dir = findPackageDir(id, home)
    if (dir) plugins.push(await loadPackage(id, dir))
    else if (!manifest.optionalDependencies?.[id]) throw await notInstalledError(id, source.root)
  }
  return plugins
}

async function loadByName(name: string, source: PluginSource): Promise<LoadedPlugin | undefined> {
  for (const id of [...expandPluginId(name), name]) {
    const dir = findPackageDir(id, source.root) ?? findPackageDir(id, pluginHome(source))
    if (dir) return isSkipped(id, source) ? undefined : loadPackage(id, dir)
  }
  throw await notInstalledError(name, source.root)
}

/** Adds the files in `toolPlugins.service` and the config's `plugins`. Each plugin loads once. */
export async function addListedPlugins(
  found: readonly LoadedPlugin[],
  listed: ProjectOptions['plugins'],
  source: PluginSource,
): Promise<LoadedPlugin[]> {
  const plugins = new Map(found.map((plugin) => [plugin.id, plugin]))
  const toFileId = (file: string): string => {
    const relative = path.relative(source.root, path.resolve(source.root, file))
    // On Windows, no relative path leads to another drive.
    return (path.isAbsolute(relative) ? '' : './') + relative.replaceAll(path.sep, '/')
  }
  const files = (source.pkg.toolPlugins?.service ?? []).map(toFileId)

  async function load(spec: string | ServicePlugin): Promise<LoadedPlugin | undefined> {
    if (typeof spec === 'function') {
      const name = `inline:${spec.name || 'plugin'}`
      const id = plugins.has(name) ? `${name}-${plugins.size}` : name
      return isSkipped(id, source) ? undefined : toPlugin(id, toPluginModule(id, { default: spec }))
    }
    const isFile = spec.startsWith('.') || path.isAbsolute(spec)
    const id = isFile ? toFileId(spec) : (findPluginId(spec, [...plugins.keys()]) ?? spec)
    if (isSkipped(id, source)) return undefined
    return plugins.get(id) ?? (isFile ? loadFile(id, source) : loadByName(id, source))
  }

  for (const item of [...files, ...listed]) {
    if (!item) continue
    const [spec, options] = Array.isArray(item) ? item : [item]
    const plugin = await load(spec)
    if (plugin) plugins.set(plugin.id, { ...plugin, options: options ?? plugin.options })
  }
  return [...plugins.values()]
}
