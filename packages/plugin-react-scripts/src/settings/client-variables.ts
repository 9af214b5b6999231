import type { PluginAPI } from '@tool/service'
import { servedPath } from './public-url.ts'

const PASSED_ON = /^REACT_APP_|^WDS_SOCKET_(HOST|PATH|PORT)$/i

/** The app's address in this run, ending in a slash. */
export function appAddress({ context, projectOptions: { publicPath } }: PluginAPI): string {
  if (context.command === 'serve') return servedPath(publicPath)
  return ['', 'auto'].includes(publicPath) ? './' : publicPath.replace(/\/?$/, '/')
}

/** What code reads from `process.env`, and the page as `%NAME%`. */
export function clientVariables(api: PluginAPI): Record<string, string | boolean> {
  const names = Object.keys(process.env).filter((name) => PASSED_ON.test(name))
  return {
    ...Object.fromEntries(names.sort().map((name) => [name, process.env[name] ?? ''])),
    NODE_ENV: api.context.env.NODE_ENV?.value ?? 'production',
    PUBLIC_URL: appAddress(api).slice(0, -1),
    FAST_REFRESH: process.env.FAST_REFRESH !== 'false',
  }
}
