import path from 'node:path'
import { CLIENT_PREFIX } from '../env/resolve-env.ts'
import type { PluginAPI } from '../types/plugin-api.ts'

/** The app's address, ending in a slash. The dev server always has a path on its own host. */
export function baseUrl({ projectOptions: { publicPath }, context }: PluginAPI): string {
  const isServing = context.command === 'serve'
  if (['', '.', './', 'auto'].includes(publicPath)) return isServing ? '/' : './'
  const base = publicPath.replace(/\/?$/, '/')
  const isAbsolute = /^(\/|[a-z][a-z\d+.-]*:)/i.test(base)
  if (!isServing && (isAbsolute || base.startsWith('.'))) return base
  return new URL(base, 'http://localhost').pathname
}

/** The pattern for one kind of output file, hashed in production. */
export function outputName(api: PluginAPI, folder: string, extension: string): string {
  // Assets from different folders can share a name, so they always have a hash.
  const hash = api.context.isProduction || extension === '[ext]' ? '.[contenthash:8]' : ''
  const assetsDir = api.projectOptions.assetsDir.replaceAll('\\', '/')
  return path.posix.join(assetsDir, folder, `[name]${hash}${extension}`)
}

/** The variables that client code and the page can read. */
export function clientEnv(api: PluginAPI): Record<string, string> {
  // Read from `process.env`, where a config file or plugin may have added some.
  const names = Object.keys(process.env).filter((name) => name.startsWith(CLIENT_PREFIX))
  return {
    ...Object.fromEntries(names.sort().map((name) => [name, process.env[name] ?? ''])),
    NODE_ENV: api.context.env.NODE_ENV?.value ?? 'production',
    BASE_URL: baseUrl(api),
  }
}
