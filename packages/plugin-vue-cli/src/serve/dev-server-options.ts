import {
  findFreePort,
  portVariable,
  proxyPattern,
  upgradeDevServer,
  warnOfExposure,
  type Settings,
} from '@tool/compat'
import type { DevServerOptions } from '@tool/service'
import { isRecord } from '@tool/shared-utils'
import type { VueProject } from '../vue-project.ts'

/** In Vue CLI a port in the config is where the search for a free one starts. */
export function moveBusyPort({ api }: VueProject): void {
  const { command, args } = api.context
  if (command !== 'serve' || args.port !== undefined) return
  api.onHook('afterConfig', async ({ tasks }) => {
    for (const { config } of tasks) {
      const { devServer } = config as Settings
      const wanted = isRecord(devServer) ? Number(devServer.port) : 0
      if (!isRecord(devServer) || !Number.isInteger(wanted) || wanted <= 0) continue
      const host = [args.host, devServer.host].find((name) => typeof name === 'string')
      const port = await findFreePort(wanted, host)
      if (port !== wanted) api.logger.info(`Port ${wanted} is in use, so ${port} is taken.`)
      devServer.port = port
    }
  })
}

/** Vue CLI read each key as a regular expression, and checked no backend's certificate. */
function upgradeProxy(proxy: unknown): unknown {
  if (!isRecord(proxy)) return proxy || undefined
  if (typeof proxy.target === 'string') return [{ secure: false, ...proxy }]
  return Object.entries(proxy).map(([key, rule]) => {
    // A glob such as `/api/**` is no regular expression.
    const context = key.includes('**') || key.startsWith('*') ? key : proxyPattern(key)
    return { secure: false, ...(isRecord(rule) ? rule : { target: rule }), context }
  })
}

/** `devServer` with what Vue CLI took from the shell and the flags, as the service takes it. */
export function devServerOptions(given: Settings, { api, warn }: VueProject): DevServerOptions {
  const { args, root } = api.context
  const settings = {
    ...given,
    port: portVariable() ?? (given.port || undefined),
    host: process.env.HOST || given.host || undefined,
    public: args.public ?? given.public,
    proxy: upgradeProxy(given.proxy),
  }
  const options = upgradeDevServer(settings, root, warn)
  warnOfExposure(options, args.host, warn)
  return options
}
