import { createHash } from 'node:crypto'
import path from 'node:path'
import type { Chain, DevServerSetup, RawConfig } from '@tool/service'
import { blamePlugin, readBytes } from '@tool/shared-utils'
import type { VueChainFunction, VueProject, VueRawChange } from '../../vue-project.ts'
import { listVuePlugins, matchesPluginId, resolvePluginId } from '../plugin-names.ts'
import { assertVueCliVersion, VUE_CLI_VERSION } from '../vue-cli-version.ts'
import type { HostedCommands, VueCommand } from './hosted-commands.ts'
import type { GuestList } from './list-guests.ts'

const LOCKFILES = ['package-lock.json', 'yarn.lock', 'pnpm-lock.yaml']

/** A function whose failures name the plugin that gave it. */
function blamed<Args extends unknown[], Result>(id: string, call: (...args: Args) => Result) {
  return (...args: Args): Result => {
    try {
      return call(...args)
    } catch (error) {
      throw blamePlugin(id, error)
    }
  }
}

/** A list to which plugins push functions, as they do to the lists of Vue CLI's service. */
const inbox = <T>(take: (item: T) => void): T[] =>
  Object.assign([], { push: (...items: T[]) => items.map(take).length })

/** Makes Vue CLI's PluginAPI for each plugin. All of them share one `service`. */
export function pluginApiFactory(
  vue: VueProject,
  { home, pkg, guests }: GuestList,
  { commands, run }: HostedCommands,
): (id: string) => object {
  const { api, options } = vue
  const { root, mode } = api.context
  const official = vue.cliPlugins.map(resolvePluginId)
  const ids = [...official, ...listVuePlugins(pkg, api.hasPlugin), ...guests.map(({ id }) => id)]
  const resolveChainableWebpackConfig = (): Chain => api.resolveChainableWebpackConfig()
  const resolveWebpackConfig = (chain?: Chain): RawConfig => api.resolveWebpackConfig(chain)
  const service = {
    context: root,
    pkgContext: home,
    pkg,
    mode,
    modes: { serve: 'development', build: 'production', inspect: 'development' },
    initialized: true,
    projectOptions: options,
    plugins: [...new Set(ids)].map((id) => ({ id })),
    pluginsToSkip: new Set<string>(),
    commands,
    run,
    init() {},
    resolveChainableWebpackConfig,
    resolveWebpackConfig,
    webpackChainFns: inbox<VueChainFunction>((change) => vue.chainWebpack(change)),
    webpackRawConfigFns: inbox<VueRawChange>((change) => vue.configureWebpack(change)),
    devServerConfigFns: inbox<DevServerSetup>((setup) => api.configureDevServer(setup)),
  }
  // Plugins find the service here from their loaders and webpack plugins.
  Object.assign(process, { VUE_CLI_SERVICE: service })

  return (id) => ({
    id,
    service,
    // The config is webpack 5's, whichever Vue CLI the project came from.
    version: VUE_CLI_VERSION,
    assertVersion: assertVueCliVersion,
    getCwd: () => root,
    resolve: (file: string) => path.resolve(root, file),
    hasPlugin: (name: string) => ids.some((known) => matchesPluginId(name, known)),
    registerCommand(
      name: string,
      opts: VueCommand['opts'] | VueCommand['fn'] | null,
      fn?: VueCommand['fn'],
    ) {
      commands[name] =
        typeof opts === 'function'
          ? { fn: opts, opts: {} }
          : { fn: fn as VueCommand['fn'], opts: opts ?? {} }
    },
    chainWebpack: (change: VueChainFunction) => vue.chainWebpack(blamed(id, change)),
    configureWebpack: (change: VueRawChange) =>
      vue.configureWebpack(typeof change === 'function' ? blamed(id, change) : change),
    configureDevServer: (setup: DevServerSetup) => api.configureDevServer(blamed(id, setup)),
    resolveChainableWebpackConfig,
    resolveWebpackConfig,
    genCacheConfig(name: string, identifier: unknown, configFiles: string | string[] = []) {
      const files = [configFiles, LOCKFILES]
        .flat()
        .map((file) => readBytes(path.resolve(root, file))?.toString('latin1'))
      const inputs = [
        identifier,
        api.version,
        mode,
        options.chainWebpack,
        options.configureWebpack,
        files,
      ]
      const text = JSON.stringify(inputs, (_, value: unknown) =>
        typeof value === 'function' || value instanceof RegExp ? String(value) : value,
      )
      return {
        cacheDirectory: path.resolve(root, 'node_modules/.cache', name),
        cacheIdentifier: createHash('sha256').update(text).digest('hex').slice(0, 16),
      }
    },
  })
}
