import net from 'node:net'
import os from 'node:os'
import type { DevServerApp, DevServerOptions, DevServerSetup, PluginAPI } from '@tool/service'
import { applyHook } from '../host/call-plugin.ts'
import { mergeDeep } from '../host/modify-user-config.ts'
import type { Host, Values } from '../host/types.ts'
import { upgradeDevServer } from './upgrade-dev-server.ts'

const DEFAULT_PORT = 3333

// After a config change the port is still held, by ourselves.
let freePort: Promise<number> | undefined

function findFreePort(port: number): Promise<number> {
  return new Promise((resolve) => {
    const probe = net.createServer()
    probe.once('error', ({ code }: NodeJS.ErrnoException) =>
      resolve(code === 'EADDRINUSE' ? findFreePort(port + 1) : port),
    )
    probe.listen(port, 'localhost', () => probe.close(() => resolve(port)))
  })
}

/** Plugins read `commandArgs.port` whether or not it was typed. */
export const defaultPort = async (): Promise<number> =>
  Number(process.env.PORT) || (freePort ??= findFreePort(DEFAULT_PORT))

function describeUrls(protocol: string, host: string, port: number): Values {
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
  let before: DevServerSetup | undefined
  let after: DevServerSetup | undefined
  let address: Values = {}
  let devServer: unknown
  let isFirstCompile = true

  api.onHook('afterConfig', ({ tasks }) => {
    const configs = tasks.map(({ config }) => config as Values)
    const parts = [...configs.map((config) => config.devServer), api.projectOptions.devServer]
    const merged = parts.filter(Boolean).reduce(mergeDeep, {}) as Values
    // `false` keeps a task from being served.
    for (const config of configs) if (config.devServer) delete config.devServer
    ;({ options: settings, before, after } = upgradeDevServer(merged, api.logger))
    const { port } = host.context.commandArgs
    if (process.env.PORT || settings.port === undefined) settings.port = port as number
    api.projectOptions.devServer = settings
  })
  api.configureDevServer(async (app, server) => {
    const { options } = server as { options: { host: string; port: number } }
    const isSecure = api.context.args.https || settings.https || isHttps(settings.server)
    const urls = describeUrls(isSecure ? 'https' : 'http', options.host, options.port)
    address = { url: urls.localUrlForBrowser, urls }
    devServer = server
    await before?.(app, server)
    await applyHook(host, 'before.start.devServer', { ...address, devServer })
  })
  api.onHook('afterDevServer', async () => {
    await after?.((devServer as { app: DevServerApp }).app, devServer)
    await applyHook(host, 'after.start.devServer', { ...address, devServer })
  })
  api.onHook('afterCompile', ({ stats }) => {
    // As in build-scripts, it is already false for the first compilation that succeeds.
    isFirstCompile &&= stats.hasErrors()
    return applyHook(host, 'after.start.compile', { ...address, isFirstCompile, stats })
  })
}

const isHttps = (server: DevServerOptions['server']): boolean =>
  (typeof server === 'object' ? server.type : server) === 'https'
