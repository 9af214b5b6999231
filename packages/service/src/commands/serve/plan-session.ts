import { isIP } from 'node:net'
import { domainToASCII } from 'node:url'
import { ToolError } from '@tool/shared-utils'
import type { ResolvedTask } from '../../core/types/chain.ts'
import type { DevServerOptions } from '../../core/types/dev-server.ts'
import type { DevServerClass } from '../../core/types/engine.ts'
import type { PluginAPI } from '../../core/types/plugin-api.ts'
import { checkProject } from '../../engines/check-project.ts'
import type { AllowedHosts } from './allowed-hosts.ts'
import { badOption, checkDevServerOptions, mergeDevServerOptions } from './dev-server-options.ts'
import type { Address } from './gateway.ts'
import { resolveTls } from './https.ts'
import { proxyRoutes, type ProxyRoute } from './proxy.ts'
import { networkHosts } from './server-urls.ts'

interface Settings {
  address: Address
  allowedHosts: AllowedHosts
  open: boolean | string
  routes: ProxyRoute[]
  /** The keys that the engine's dev server acts on. */
  passedOn: DevServerOptions
}

const isPort = (value: unknown): boolean =>
  /^\d+$/.test(String(value).trim()) && Number(value) < 65536
const usageError = (message: string): ToolError =>
  new ToolError(message, {
    code: 'BAD_FLAG',
    usage: true,
    hint: 'For example: tool-service serve --port 3000',
  })

function resolvePort(flag: unknown, option: DevServerOptions['port']): number | undefined {
  if (flag !== undefined) {
    if (isPort(flag)) return Number(flag)
    throw usageError(`--port must be a number from 0 to 65535, not "${String(flag)}".`)
  }
  if (option === undefined || option === 'auto') return undefined
  if (isPort(option)) return Number(option)
  throw badOption('port', 'a number from 0 to 65535', option)
}

function resolveHost(flag: unknown, option: string | undefined): string {
  const given: unknown = [flag ?? option].flat().at(-1)
  if (given === true) return '0.0.0.0'
  // Node would read an empty host as every address.
  return (typeof given === 'string' && given.trim().replace(/^\[|\]$/g, '')) || 'localhost'
}

function resolveAllowedHosts(option: DevServerOptions['allowedHosts'], host: string): AllowedHosts {
  const names = [option ?? []].flat().filter((name) => name !== 'auto')
  if (names.includes('all')) return 'all'
  const toAscii = (name: unknown): string => {
    const ascii =
      typeof name === 'string' && !/[*/]/.test(name) && (isIP(name) ? name : domainToASCII(name))
    if (ascii) return ascii
    throw badOption('allowedHosts', 'names such as "app.test" or ".app.test", with no port', name)
  }
  return [host.toLowerCase(), ...names.map(toAscii)]
}

/** Flags win over the project's `devServer`, which wins over that of a webpack config. */
async function resolveSettings(api: PluginAPI, tasks: ResolvedTask[]): Promise<Settings> {
  const { args } = api.context
  if (args._.length > 0) throw usageError(`serve takes only options, not "${args._[0]}".`)
  const options = mergeDevServerOptions(tasks, api.projectOptions)
  checkDevServerOptions(options)

  const { port, host: hostOption, open, https, server, allowedHosts, proxy, ...passedOn } = options
  const host = resolveHost(args.host, hostOption)
  const allowed = resolveAllowedHosts(allowedHosts, host)
  const named = allowed === 'all' ? [] : allowed.slice(1).map((name) => name.replace(/^\./, ''))
  const tls = await resolveTls(api, { https, server }, [...networkHosts(host), ...named])
  return {
    address: { host, port: resolvePort(args.port, port), tls },
    allowedHosts: allowed,
    open: args.open === false ? false : open || args.open === true,
    routes: proxyRoutes(proxy),
    passedOn,
  }
}

/** A loaded project, checked and ready to serve. */
export interface SessionPlan {
  api: PluginAPI
  tasks: ResolvedTask[]
  settings: Settings
  /** The paths that the tasks are served under, the first task's first. */
  bases: [string, ...string[]]
  DevServer: DevServerClass
}

function baseOf({ config }: ResolvedTask): string {
  const publicPath = config.output?.publicPath
  if (typeof publicPath !== 'string' || publicPath === 'auto') return '/'
  return new URL(publicPath, 'http://localhost').pathname.replace(/\/?$/, '/')
}

/** Runs every step that can fail on a bad config, before the running server is stopped. */
export async function planSession(api: PluginAPI): Promise<SessionPlan> {
  checkProject(api.context.root)
  const tasks = await api.resolveTasks()
  const settings = await resolveSettings(api, tasks)
  const DevServer = await api.getEngine().loadDevServer()
  const [first = '/', ...rest] = new Set(tasks.map(baseOf))
  return { api, tasks, settings, bases: [first, ...rest], DevServer }
}
