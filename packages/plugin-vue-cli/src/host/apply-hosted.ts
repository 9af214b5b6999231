import fs from 'node:fs'
import { createRequire } from 'node:module'
import type { Chain, PluginAPI } from '@tool/service'
import {
  blamePlugin,
  detectPackageManager,
  findPackageDir,
  orderPlugins,
  readManifest,
  ToolError,
} from '@tool/shared-utils'
import type { VueProject } from '../vue-project.ts'
import { requireGuest } from './modules/require-guest.ts'
import { resolvePluginId } from './plugin-names.ts'
import { pluginApiFactory } from './service/create-plugin-api.ts'
import { hostCommands } from './service/hosted-commands.ts'
import { listGuests, type ListedGuest } from './service/list-guests.ts'

/** Lets the engine find the loaders that plugins name and depend on, where nothing hoists them. */
function resolvePluginLoaders(config: Chain, guests: readonly ListedGuest[]): void {
  const aliases = config.resolveLoader.alias
  for (const { dir, root } of guests.filter((guest) => guest.dir !== guest.root)) {
    for (const name of Object.keys(readManifest(dir)?.dependencies ?? {})) {
      const own = !aliases.has(name) && !findPackageDir(name, root) && findPackageDir(name, dir)
      if (own) aliases.set(name, own)
    }
  }
}

const PARTS = { assets: true, chunks: true, chunkGroups: true, entrypoints: true, modules: true }

/** Bundle analyzers call `stats.toJson()` bare, for which webpack lists all and Rspack nothing. */
function giveFullStats(api: PluginAPI): void {
  api.onHook('beforeCompile', ({ compiler }) => {
    if (api.bundler.name !== 'rspack') return
    for (const { hooks } of compiler.compilers) {
      hooks.done.tap({ name: 'vue-cli:full-stats', stage: -100 }, (stats) => {
        const toJson = stats.toJson.bind(stats)
        stats.toJson = (options) => toJson(options ?? PARTS)
      })
    }
  })
}

type Modes = Record<string, string>

const known = new Map<string, Modes>()

function readModes(guest: ListedGuest, file: string): Modes {
  // A file in UTF-16 has a zero byte beside each letter.
  if (!fs.readFileSync(file, 'latin1').replaceAll('\0', '').includes('defaultModes')) return {}
  const { cache } = createRequire(file)
  const loaded = new Set(Object.keys(cache))
  try {
    return (requireGuest(guest, file) as { defaultModes?: Modes }).defaultModes ?? {}
  } catch {
    // The plugin is loaded again to be run, and a failure is reported then.
    return {}
  } finally {
    // The engine and the env files are not known yet, and the plugin must not go on without them.
    for (const key of Object.keys(cache))
      if (!loaded.has(key) && !key.endsWith('.node')) delete cache[key]
  }
}

/** The default mode of each command, as the project's Vue CLI plugins declare them. */
export function hostedModes(root: string): Modes {
  const modes: Modes = { 'test:unit': 'test' }
  for (const guest of listGuests(root).guests) {
    const { file } = guest
    if (file)
      Object.assign(modes, known.get(file) ?? known.set(file, readModes(guest, file)).get(file))
  }
  return modes
}

type ServiceEntry = ((api: object, options: object) => unknown) & { after?: string | string[] }

function load(guest: ListedGuest, file: string, files: Set<string>) {
  const { id } = guest
  try {
    const apply = requireGuest(guest, file, files) as ServiceEntry
    if (typeof apply === 'function') return { id, apply, after: [apply.after ?? []].flat() }
    throw new ToolError(`${id} does not export a function.`, {
      code: 'BAD_PLUGIN',
      hint: 'A Vue CLI plugin looks like this: module.exports = (api, options) => {}',
    })
  } catch (error) {
    throw blamePlugin(id, error)
  }
}

/** The plugins that `--skip-plugins` names. Flags are not parsed yet, so it may be as typed. */
function skippedIds({ api }: VueProject): string[] {
  const { skipPlugins = '' } = api.context.args as { skipPlugins?: string | string[] }
  return String(skipPlugins)
    .split(',')
    .flatMap((name) => [name, resolvePluginId(name)])
}

/** Runs the service entries of the project's third-party Vue CLI plugins. */
export async function applyHosted(vue: VueProject): Promise<void> {
  const { root, configFiles } = vue.api.context
  const list = listGuests(root)
  const skipped = skippedIds(vue)
  const guests = list.guests.filter(({ id }) => !skipped.includes(id))
  giveFullStats(vue.api)
  if (guests.length === 0) return

  for (const { id } of guests.filter(({ isInstalled }) => !isInstalled)) {
    const message = `The plugin ${id} is not installed.`
    if (list.pkg.optionalDependencies?.[id]) vue.warn(message)
    else {
      const hint = `Run: ${(await detectPackageManager(root)) ?? 'npm'} install`
      throw new ToolError(message, { code: 'PLUGIN_NOT_FOUND', hint })
    }
  }
  for (const { id, file } of guests) if (file && id.startsWith('local:')) configFiles.add(file)

  const plugins = guests.flatMap((guest) =>
    guest.file ? load(guest, guest.file, configFiles) : [],
  )
  const commands = hostCommands(vue)
  const createApi = pluginApiFactory(vue, { ...list, guests }, commands)
  for (const { id, apply } of orderPlugins(plugins)) {
    try {
      await apply(createApi(id), vue.options)
      commands.register(id)
    } catch (error) {
      throw blamePlugin(id, error)
    }
  }
  vue.afterChain((config) => resolvePluginLoaders(config, guests))
}
