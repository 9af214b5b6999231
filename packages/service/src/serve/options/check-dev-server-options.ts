import { didYouMean, ToolError } from '@tool/shared-utils'
import { typeOf } from '../../config/check-value.ts'
import { formerKeyHint } from '../../config/former-keys.ts'
import type { DevServerOptions } from '../../types/dev-server.ts'
import { badOption } from './bad-option.ts'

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

/** Rspack's dev server checks nothing, so without this a misspelt key would pass in silence. */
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
