import { blamePlugin, detectPackageManager, orderPlugins, ToolError } from '@tool/shared-utils'
import type { VueProject } from '../vue-project.ts'
import { requireGuest } from './modules/require-guest.ts'
import { resolvePluginId } from './plugin-names.ts'
import { pluginApiFactory } from './service/create-plugin-api.ts'
import { resolvePluginLoaders } from './service/fit-loaders.ts'
import { giveFullStats } from './service/full-stats.ts'
import { hostCommands } from './service/hosted-commands.ts'
import { listGuests, type ListedGuest } from './service/list-guests.ts'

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
