import net from 'node:net'
import os from 'node:os'
import { mergeValues, upgradeDevServer, warnOfExposure, type Settings } from '@tool/compat'
import type { DevServerOptions, PluginAPI } from '@tool/service'
import { applyHook, type Host } from '../host/host.ts'

function describeUrls(protocol: string, host: string, port: number): Settings {
  const toUrl = (name: string) => `${protocol}://${net.isIPv6(name) ? `[${name}]` : name}:${port}/`
  const isOpen = host === '0.0.0.0' || host === '::'
  const addresses = isOpen ? Object.values(os.networkInterfaces()).flat() : []
  const lan = addresses.find((item) => item?.family === 'IPv4' && !item.internal)?.address
  const local = toUrl(isOpen ? 'localhost' : host)
  return {
    lanUrlForConfig: lan,
    lanUrlForTerminal: lan && toUrl(lan),
    lanUrlForBrowser: lan && toUrl(lan),
    localUrlForTerminal: local,
    localUrlForBrowser: local,
  }
}

/** The `devServer` of the tasks, and the hooks that only `start` has. */
export function connectDevServer(api: PluginAPI, host: Host): void {
  let settings: DevServerOptions = {}
  let address: Settings = {}
  let devServer: unknown
  let isFirstCompile = true

  api.onHook('afterConfig', ({ tasks }) => {
    const configs = tasks.map(({ config }) => config as Settings)
    const parts = [...configs.map((config) => config.devServer), api.projectOptions.devServer]
    const merged = parts.filter(Boolean).reduce(mergeValues, {}) as Settings
    // `false` keeps a task from being served.
    for (const config of configs) if (config.devServer) delete config.devServer
    const warn = (text: string): void => api.logger.warn(text)
    // For webpack-dev-server 3, naming a page was enough to open it.
    const open = merged.open || Boolean(merged.openPage)
    settings = upgradeDevServer({ ...merged, open }, api.context.root, warn)
    warnOfExposure(settings, api.context.args.host, warn)
    const { port } = host.context.commandArgs
    if (process.env.PORT || settings.port === undefined) settings.port = port as number
    api.projectOptions.devServer = settings
  })
  api.configureDevServer(async (_, server) => {
    const { options } = server as { options: { host: string; port: number } }
    const isSecure = api.context.args.https || settings.https || isHttps(settings.server)
    const urls = describeUrls(isSecure ? 'https' : 'http', options.host, options.port)
    address = { url: urls.localUrlForBrowser, urls }
    devServer = server
    await applyHook(host, 'before.start.devServer', { ...address, devServer })
  })
  api.onHook('afterDevServer', () =>
    applyHook(host, 'after.start.devServer', { ...address, devServer }),
  )
  api.onHook('afterCompile', ({ stats }) => {
    // As in build-scripts, it is already false for the first compilation that succeeds.
    isFirstCompile &&= stats.hasErrors()
    return applyHook(host, 'after.start.compile', { ...address, isFirstCompile, stats })
  })
}

const isHttps = (server: DevServerOptions['server']): boolean =>
  (typeof server === 'object' ? server.type : server) === 'https'
