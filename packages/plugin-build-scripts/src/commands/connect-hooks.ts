import fs from 'node:fs'
import net from 'node:net'
import os from 'node:os'
import path from 'node:path'
import { mergeValues, upgradeDevServer, warnOfExposure, type Settings } from '@tool/compat'
import type { DevServerOptions, PluginAPI, RawConfig } from '@tool/service'
import { isInside } from '@tool/shared-utils'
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

function readTimes(folders: string[]): Map<string, number> {
  const files = folders
    .filter((folder) => fs.existsSync(folder))
    .flatMap((folder) => fs.readdirSync(folder, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => path.join(entry.parentPath, entry.name))
  return new Map(files.map((file) => [file, fs.statSync(file).ctimeMs]))
}

/**
 * build-scripts emptied the output before `before.build.run`, so what a listener wrote there
 * stayed. The service clears it afterwards, and spares only what changed during the build.
 * Call the result once the listeners have run.
 */
function watchOutput(api: PluginAPI, configs: RawConfig[]): () => void {
  const folders = [...new Set(configs.map(({ output }) => api.resolve(output?.path ?? 'dist')))]
    // The service is about to refuse such a folder, which may be the whole disk.
    .filter((folder) => !isInside(folder, api.context.root))
  const before = readTimes(folders)
  return () => {
    const written = [...readTimes(folders)].filter(([file, time]) => before.get(file) !== time)
    api.onHook('beforeEmit', () => {
      const now = new Date()
      for (const [file] of written) if (fs.existsSync(file)) fs.utimesSync(file, now, now)
    })
  }
}

/** The hooks that `start` and `build` share, and the one that ends a build. */
export function connectHooks(api: PluginAPI, host: Host): void {
  const { command, commandArgs: args } = host.context
  api.onHook('beforeConfig', () =>
    applyHook(host, `before.${command}.load`, { args, webpackConfig: host.tasks }),
  )
  api.onHook('afterConfig', async ({ tasks }) => {
    const hook = `before.${command}.run`
    if (!host.listeners.some((listener) => listener.hook === hook)) return
    const config: RawConfig[] = tasks.map((task) => task.config)
    const keepNewFiles = command === 'build' ? watchOutput(api, config) : undefined
    await applyHook(host, hook, { args, config })
    // A listener may also replace, add or remove whole configs.
    const changed = config.map((item, index) => ({ name: item.name ?? `${index}`, config: item }))
    tasks.splice(0, tasks.length, ...changed)
    keepNewFiles?.()
  })
  api.onHook('afterBuild', ({ stats }) => applyHook(host, 'after.build.compile', { stats }))
}
