import { inspect } from 'node:util'
import { didYouMean, ToolError } from '@tool/shared-utils'
import { formerKeyHint, typeOf } from '../../core/config/check-value.ts'
import type { ResolvedTask } from '../../core/types/chain.ts'
import type { DevServerOptions } from '../../core/types/dev-server.ts'
import type { ProjectOptions } from '../../core/types/options.ts'

/** The error for a `devServer` key whose value is not what it must be. */
export function badOption(key: string, expected: string, value: unknown): ToolError {
  return new ToolError(
    `devServer.${key} must be ${expected}, not ${inspect(value, { depth: 1 })}.`,
    {
      code: 'BAD_CONFIG',
      hint: 'Correct it in the project config, or in the plugin that sets it.',
    },
  )
}

const TYPES: Record<keyof DevServerOptions, string[]> = {
  port: ['number', 'string'],
  host: ['string'],
  open: ['boolean', 'string'],
  https: ['boolean', 'object'],
  server: ['string', 'object'],
  allowedHosts: ['string', 'array'],
  proxy: ['string', 'object', 'array'],
  headers: ['object', 'array', 'function'],
  historyApiFallback: ['boolean', 'object'],
  hot: ['boolean', 'string'],
  liveReload: ['boolean'],
  compress: ['boolean'],
  client: ['boolean', 'object'],
  static: ['boolean', 'string', 'object', 'array'],
  watchFiles: ['string', 'object', 'array'],
  devMiddleware: ['object'],
  setupMiddlewares: ['function'],
  onListening: ['function'],
}

/** Rspack's dev server checks nothing, so a misspelt key would otherwise be ignored. */
export function checkDevServerOptions(options: DevServerOptions): void {
  const keys = Object.keys(TYPES)
  for (const [key, value] of Object.entries(options)) {
    if (!keys.includes(key)) {
      throw new ToolError(`devServer has no key "${key}".`, {
        code: 'BAD_CONFIG',
        hint:
          formerKeyHint(`devServer.${key}`) ?? `${didYouMean(key, keys)}Keys: ${keys.join(', ')}.`,
      })
    }
    const types = TYPES[key as keyof DevServerOptions]
    if (value === undefined || types.includes(typeOf(value))) continue
    throw badOption(key, `of type ${types.join(' or ')}`, value)
  }
}

/** Merges the `devServer` of each task's config with the project's, which wins. */
export function mergeDevServerOptions(
  tasks: readonly ResolvedTask[],
  { devServer }: ProjectOptions,
): DevServerOptions {
  const fromTasks = tasks.map(({ config }) => (config as { devServer?: object }).devServer)
  return Object.assign({}, ...fromTasks, devServer) as DevServerOptions
}
