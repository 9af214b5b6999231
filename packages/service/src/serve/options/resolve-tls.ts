import type { ServerOptions } from 'node:https'
import { createSecureContext } from 'node:tls'
import { messageOf, readBytes, readText, ToolError } from '@tool/shared-utils'
import type { DevServerOptions } from '../../types/dev-server.ts'
import type { PluginAPI } from '../../types/plugin-api.ts'
import { selfSignedCertificate } from '../network/self-signed-certificate.ts'
import { badOption } from './bad-option.ts'

const CACHE_FILE = 'node_modules/.cache/tool/dev-server.pem'
const HINT = 'Give a matching "key" and "cert", or set https to true for a self-signed pair.'

function readSetting(api: PluginAPI, key: string, value: unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => readSetting(api, key, item))
  if (typeof value !== 'string' || value.includes('-----BEGIN')) return value
  const file = api.resolve(value)
  api.context.configFiles.add(file)
  const content = key === 'pfx' ? readBytes(file) : readText(file)
  if (content !== undefined) return content
  throw new ToolError(`devServer.https names ${file}, which does not exist.`, {
    code: 'BAD_CERTIFICATE',
    hint: HINT,
  })
}

/** The options of the https server, or `undefined` for plain http. */
export async function resolveTls(
  api: PluginAPI,
  { https, server }: DevServerOptions,
  hosts: readonly string[],
): Promise<ServerOptions | undefined> {
  const { type = 'http', options } = typeof server === 'object' ? server : { type: server }
  if (type !== 'http' && type !== 'https') throw badOption('server', '"http" or "https"', type)
  if (!(api.context.args.https ?? https ?? type === 'https')) return undefined

  const tls: Record<string, unknown> = { ...options, ...(typeof https === 'object' && https) }
  for (const key of ['key', 'cert', 'ca', 'crl', 'pfx']) tls[key] = readSetting(api, key, tls[key])
  if (!tls.key && !tls.cert && !tls.pfx) {
    tls.key = tls.cert = await selfSignedCertificate(api.resolve(CACHE_FILE), hosts)
  }
  try {
    if (!tls.pfx && !(tls.key && tls.cert)) throw new Error('"key" and "cert" go together')
    createSecureContext(tls)
    return tls
  } catch (cause) {
    const message = `The certificate in devServer.https cannot be used: ${messageOf(cause)}.`
    throw new ToolError(message, { code: 'BAD_CERTIFICATE', hint: HINT, cause })
  }
}
