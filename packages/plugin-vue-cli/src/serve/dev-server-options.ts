import {
  portVariable,
  proxyPattern,
  upgradeDevServer,
  warnOfExposure,
  type Settings,
} from '@tool/compat'
import type { DevServerOptions } from '@tool/service'
import { isRecord } from '@tool/shared-utils'
import type { VueProject } from '../vue-project.ts'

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
