import { findFreePort, portVariable, warnOfExposure } from '@tool/compat'
import type { DevServerOptions, PluginAPI } from '@tool/service'
import { isRecord } from '@tool/shared-utils'
import { addMiddleware } from './add-middleware.ts'
import { chooseBrowser } from './choose-browser.ts'
import { proxyRules } from './proxy-rules.ts'

const FIRST_PORT = 3000

const withValues = <T extends object>(object: T): Partial<T> =>
  Object.fromEntries(
    Object.entries(object).filter(([, value]) => value !== undefined && value !== ''),
  ) as Partial<T>

function httpsOption({
  HTTPS,
  SSL_CRT_FILE: cert,
  SSL_KEY_FILE: key,
}: NodeJS.ProcessEnv): DevServerOptions['https'] {
  if (HTTPS !== 'true') return undefined
  return cert && key ? { cert, key } : true
}

function pollIfAsked(api: PluginAPI): void {
  const { CHOKIDAR_USEPOLLING = '', CHOKIDAR_INTERVAL, WATCHPACK_POLLING = '' } = process.env
  const isOn = (value: string): boolean => !['', '0', 'false'].includes(value.toLowerCase())
  if (!isOn(CHOKIDAR_USEPOLLING) && !isOn(WATCHPACK_POLLING)) return
  const poll = Number(WATCHPACK_POLLING) || Number(CHOKIDAR_INTERVAL) || 500
  api.configureWebpack({ watchOptions: { poll, ignored: /[\\/]node_modules[\\/]/ } })
}

/** The dev server's settings from the environment. The project's `devServer` key wins over them. */
export async function configureServer(api: PluginAPI): Promise<void> {
  const { env } = process
  const own = api.projectOptions.devServer
  const webSocketURL = withValues({
    hostname: env.WDS_SOCKET_HOST,
    pathname: env.WDS_SOCKET_PATH,
    port: env.WDS_SOCKET_PORT,
  })
  const socketPaths = env.WDS_SOCKET_PATH ? [env.WDS_SOCKET_PATH.replace(/^\/?/, '/'), '/ws'] : []
  const isPortGiven = (api.context.args.port ?? own.port) !== undefined
  const settings: DevServerOptions = {
    port: isPortGiven ? undefined : (portVariable() ?? (await findFreePort(FIRST_PORT))),
    host: env.HOST,
    https: httpsOption(env),
    allowedHosts: env.DANGEROUSLY_DISABLE_HOST_CHECK === 'true' ? 'all' : undefined,
    proxy: proxyRules(api.context.pkg.proxy, socketPaths),
    open: chooseBrowser(api),
  }
  const lifted = {
    host: own.host ? undefined : settings.host,
    allowedHosts: own.allowedHosts ? undefined : settings.allowedHosts,
  }
  warnOfExposure(lifted, api.context.args.host, (text) => api.logger.warn(text))
  const client = own.client !== false && { webSocketURL, ...(isRecord(own.client) && own.client) }
  api.modifyUserConfig('devServer', { ...withValues(settings), ...own, client })
  pollIfAsked(api)
  addMiddleware(api, socketPaths)
}
