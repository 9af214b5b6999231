import { isRecord } from '@tool/shared-utils'
import { escapeRegExp } from '../../chain/escape-reg-exp.ts'
import type { DevProxy } from '../proxy/create-proxy.ts'
import { arrangeMiddlewares } from './arrange-middlewares.ts'
import type { SessionPlan } from './plan-session.ts'

export const HMR_PATH = '/__tool_hmr'

function historyFallback({ settings, bases }: SessionPlan): unknown {
  const given = settings.passedOn.historyApiFallback ?? true
  if (!given) return false
  const own = given === true ? {} : given
  const toPage = (base: string) => ({
    from: new RegExp(`^${escapeRegExp(base)}`),
    to: `${base}index.html`,
  })
  const otherTasks = bases.length > 1 ? bases.toSorted((a, b) => b.length - a.length) : []
  return {
    index: `${bases[0]}index.html`,
    // A route may hold a dot. A missing script or image is told by what the browser accepts.
    disableDotRule: true,
    htmlAcceptHeaders: ['text/html', 'application/xhtml+xml'],
    ...own,
    rewrites: [own.rewrites ?? [], own.index ? [] : otherTasks.map(toPage)].flat(),
  }
}

function clientOptions(given: false | Record<string, unknown> = {}): unknown {
  if (!given) return false
  const { overlay = true, webSocketURL = {} } = given
  // These values make the client connect to wherever the page came from.
  const pageAddress = { protocol: 'auto:', hostname: '0.0.0.0', port: 0, pathname: HMR_PATH }
  return {
    ...given,
    overlay: overlay && { warnings: false, ...(isRecord(overlay) && overlay) },
    webSocketURL: isRecord(webSocketURL) ? { ...pageAddress, ...webSocketURL } : webSocketURL,
  }
}

/** The options for webpack-dev-server, and for Rspack's port of it. */
export function engineServerOptions(plan: SessionPlan, proxy: DevProxy): Record<string, unknown> {
  const { api, settings, bases } = plan
  const { passedOn } = settings
  const publicFolder = {
    directory: api.resolve('public'),
    publicPath: bases,
    serveIndex: false,
    staticOptions: { dotfiles: 'allow' },
    watch: { disableGlobbing: true },
  }
  return {
    hot: !api.context.isProduction,
    // Compression gains nothing on loopback, and holds back a backend's event stream.
    compress: false,
    static: publicFolder,
    ...passedOn,
    host: settings.address.host,
    // The gateway has checked Host and Origin.
    allowedHosts: 'all',
    setupExitSignals: false,
    webSocketServer: { type: 'ws', options: { path: HMR_PATH } },
    client: clientOptions(passedOn.client),
    historyApiFallback: historyFallback(plan),
    devMiddleware: { stats: false, ...passedOn.devMiddleware },
    setupMiddlewares: arrangeMiddlewares(plan, proxy),
  }
}
