import type { PluginAPI } from '@tool/service'
import { readText, ToolError } from '@tool/shared-utils'
import { findSource } from './project-layout.ts'

const UNQUOTED = /^[ \t]*([\w.-]+)[ \t]*=[ \t]*(?![\s'"`])(.*)$/gm
const COMMENT = /(\s#|#\s).*/

/** For react-scripts, the `#` in `COLOR=#fff` or `KEY=a#b` is part of the value, not a comment. */
export function keepHashSigns({ context, resolve }: PluginAPI): void {
  const sources = new Set(Object.values(context.env).map(({ source }) => source))
  for (const source of [...sources].filter((name) => name.startsWith('.env'))) {
    const lines = [...(readText(resolve(source)) ?? '').matchAll(UNQUOTED)]
    for (const [name, raw] of new Map(lines.map(([, name = '', raw = '']) => [name, raw]))) {
      const variable = context.env[name]
      const rest = /^(?:[^#]*[^#\s])?(#(?!\s).*)/.exec(raw)?.[1]
      if (variable?.source !== source || !rest) continue
      variable.value += rest.replace(COMMENT, '').trimEnd()
      process.env[name] = variable.value
    }
  }
}

const ANY_ORIGIN = 'http://localhost'

const withSlash = (address: string): string => address.replace(/\/?$/, '/')

/** The app's address, ending in a slash. Of `homepage`, only the path counts. */
export function publicUrl(homepage: unknown, variable: string | undefined): string {
  const given: unknown = variable || homepage || '/'
  if (typeof given !== 'string' || !URL.canParse(given, ANY_ORIGIN)) {
    const name = variable ? 'PUBLIC_URL' : '"homepage" in package.json'
    throw new ToolError(`${name} is not an address: ${JSON.stringify(given)}.`, {
      code: 'BAD_CONFIG',
      hint: 'Give a URL, a path such as /shop, or "." for relative addresses.',
    })
  }
  if (variable || given.startsWith('.')) return withSlash(given)
  return withSlash(new URL(given, ANY_ORIGIN).pathname)
}

/** The same address under `serve`, which always has a path on its own host. */
export const servedPath = (address: string): string =>
  address.startsWith('.') || address === 'auto'
    ? '/'
    : withSlash(new URL(address, ANY_ORIGIN).pathname)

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

/** Fills in the keys that the project's own config has left at their defaults. */
export function applySettings(api: PluginAPI): void {
  const { pkg, isProduction } = api.context
  const { env } = process
  api.modifyUserConfig(({ entry, outputDir, publicPath, assetsDir, sourceMap }) => ({
    entry: entry ?? findSource(api, 'index'),
    outputDir: env.BUILD_PATH || (outputDir === 'dist' ? 'build' : outputDir),
    publicPath:
      env.PUBLIC_URL || publicPath === '/' ? publicUrl(pkg.homepage, env.PUBLIC_URL) : publicPath,
    assetsDir: assetsDir || 'static',
    sourceMap: sourceMap ?? (!isProduction || env.GENERATE_SOURCEMAP !== 'false'),
  }))
}
