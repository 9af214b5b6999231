import path from 'node:path'
import { isRecord, ToolError } from '@tool/shared-utils'
import { isForNode } from '../../core/chain/tasks.ts'
import type { Project } from '../../core/project/project.ts'
import type { ResolvedTask } from '../../core/types/chain.ts'
import type { ProxyOptions, ProxyRule } from '../../core/types/dev-server.ts'
import { mergeDevServerOptions } from '../serve/dev-server-options.ts'
import { Call } from './to-code.ts'

const NOT_FOR_PAGE =
  "(_, { method, headers }) => method !== 'GET' || !headers.accept?.includes('text/html')"
const IS_WITHIN = '((dirs) => (file) => dirs.some((dir) => file.startsWith(dir + path.sep)))'
const WITH_SETUPS = `((setups, arrange) => (middlewares, server) => {
  for (const setup of setups) setup(server.app, server)
  return arrange ? arrange(middlewares, server) : middlewares
})`

/** The engines' own dev servers accept only the list form, and no `^` patterns. */
function proxyList(proxy: ProxyOptions): unknown[] {
  const defaults = { changeOrigin: true, ws: true }
  if (typeof proxy === 'string') {
    return [{ context: new Call(NOT_FOR_PAGE), target: proxy, changeOrigin: true }]
  }
  const rules = Array.isArray(proxy)
    ? proxy
    : Object.entries(proxy).map(([context, rule]): ProxyRule => ({
        context,
        ...(typeof rule === 'string' ? { target: rule } : rule),
      }))
  return rules.map(({ context = '/', ...rule }) => {
    const isPattern = typeof context === 'string' && context.startsWith('^')
    const matcher = isPattern && new Call(`(url) => ${new RegExp(context)}.test(url)`)
    // A rule for every path would also take the socket of hot updates.
    const isCatchAll = context === '/' || context === '*'
    return {
      context: matcher || (isCatchAll ? '/' : context),
      ...defaults,
      ...(isCatchAll && { ws: false }),
      ...rule,
    }
  })
}

/** A private key that the config read from a file must not end up in a file that gets committed. */
function refuseSecrets(tls: unknown): void {
  if (!isRecord(tls)) return
  const isPath = (value: unknown) => typeof value === 'string' && !value.includes('-----BEGIN')
  const inline = ['key', 'pfx', 'cert', 'ca'].find((key) => ![tls[key] ?? []].flat().every(isPath))
  const key = inline ?? (tls.passphrase ? 'passphrase' : undefined)
  if (!key) return
  throw new ToolError(`Ejecting would write the dev server's https "${key}" into the config.`, {
    code: 'CANNOT_EJECT',
    hint: `Nothing was changed. ${inline ? "Give the file's path in place of its content" : 'Take it out, and set it in the new config by hand'}.`,
  })
}

/** What `serve` does, in the options of the engine's own dev server. */
export function devServerConfig(
  project: Project,
  tasks: readonly ResolvedTask[],
  served: ResolvedTask,
): object {
  const given = mergeDevServerOptions(tasks, project.options)
  const { https, proxy, client = {}, historyApiFallback = true, setupMiddlewares, ...rest } = given
  refuseSecrets(https)
  refuseSecrets(typeof given.server === 'object' && given.server.options)
  const publicPath = served.config.output?.publicPath
  const base = typeof publicPath === 'string' && publicPath.startsWith('/') ? publicPath : '/'
  const setups = project.registry.devServerSetups.map(({ setup }) => setup)
  const onDisk = tasks
    .filter(({ config }) => isForNode(config))
    .flatMap(({ config }) => config.output?.path ?? [])
  const fallback = {
    index: `${base}index.html`,
    disableDotRule: true,
    htmlAcceptHeaders: ['text/html'],
  }
  return {
    host: 'localhost',
    hot: true,
    static: {
      directory: path.join(project.context.root, 'public'),
      publicPath: base,
      serveIndex: false,
    },
    historyApiFallback: historyApiFallback && {
      ...fallback,
      ...(isRecord(historyApiFallback) && historyApiFallback),
    },
    client: client && { overlay: { warnings: false }, ...client },
    server: https ? { type: 'https', options: https === true ? undefined : https } : undefined,
    proxy: proxy ? proxyList(proxy) : undefined,
    devMiddleware: onDisk.length > 0 ? { writeToDisk: new Call(IS_WITHIN, onDisk) } : undefined,
    setupMiddlewares:
      setups.length > 0 ? new Call(WITH_SETUPS, setups, setupMiddlewares) : setupMiddlewares,
    ...rest,
  }
}
