import type { DevServerOptions, DevServerSetup, PluginAPI } from '@tool/service'
import { isRecord } from '@tool/shared-utils'
import { mergeDeep } from '../host/modify-user-config.ts'
import type { Callback, Values } from '../host/types.ts'

const CURRENT =
  'port host open https server allowedHosts proxy headers historyApiFallback hot liveReload compress client static watchFiles devMiddleware setupMiddlewares onListening'.split(
    ' ',
  )

/** They chose what was printed and how the page was told of changes. The service does both. */
const NEEDLESS =
  'quiet noInfo stats logLevel inline progress transportMode webSocketServer injectClient injectHot watchContentBase watchOptions publicPath'.split(
    ' ',
  )

const FORMER: Record<string, (value: unknown) => Values> = {
  contentBase: (value) => ({ static: value }),
  disableHostCheck: (value) => (value ? { allowedHosts: 'all' } : {}),
  hotOnly: (value) => (value ? { hot: 'only' } : {}),
  overlay: (value) => ({ client: { overlay: value } }),
  clientLogLevel: (value) => ({
    client: { logging: { silent: 'none', warning: 'warn' }[String(value)] ?? value },
  }),
  writeToDisk: (value) => ({ devMiddleware: { writeToDisk: value } }),
  openPage: (value) => ({ open: value }),
}

const SETUPS = ['before', 'setup', 'onBeforeSetupMiddleware', 'after', 'onAfterSetupMiddleware']

/** Today's options for those of webpack-dev-server 3 and 4, and their middleware functions. */
export function upgradeDevServer(
  given: Values,
  logger: PluginAPI['logger'],
): { options: DevServerOptions; before: DevServerSetup; after?: DevServerSetup } {
  let options: Values = {}
  for (const [key, value] of Object.entries(given)) {
    const part = CURRENT.includes(key) ? { [key]: value } : FORMER[key]?.(value)
    if (part) options = mergeDeep(options, part) as Values
    else if (!NEEDLESS.includes(key) && !SETUPS.includes(key)) {
      logger.warn(`devServer.${key} has no effect. Remove it, or use its successor in version 5.`)
    }
  }
  const setupOf =
    (keys: string[]): DevServerSetup =>
    async (app, server) => {
      for (const key of keys.filter((key) => typeof given[key] === 'function')) {
        const run = given[key] as Callback
        const { compiler } = server as Values
        await (key.startsWith('on') ? run(server) : run(app, server, compiler))
      }
    }
  if (isRecord(options.client)) delete options.client.webSocketTransport
  return {
    options: options as DevServerOptions,
    before: setupOf(SETUPS.slice(0, 3)),
    after: SETUPS.slice(3).some((key) => given[key]) ? setupOf(SETUPS.slice(3)) : undefined,
  }
}
