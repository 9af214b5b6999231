import { createPrivateKey, X509Certificate } from 'node:crypto'
import fs from 'node:fs'
import type { ServerOptions } from 'node:https'
import { isIP } from 'node:net'
import path from 'node:path'
import { createSecureContext } from 'node:tls'
import { messageOf, readBytes, readText, ToolError } from '@tool/shared-utils'
import type { DevServerOptions } from '../../core/types/dev-server.ts'
import type { PluginAPI } from '../../core/types/plugin-api.ts'
import { badOption } from './dev-server-options.ts'

const DAY = 24 * 60 * 60 * 1000

function readUsable(file: string, hosts: readonly string[]): string | undefined {
  try {
    const pem = fs.readFileSync(file, 'utf8')
    const certificate = new X509Certificate(pem)
    const isUsable =
      certificate.checkPrivateKey(createPrivateKey(pem)) &&
      Date.parse(certificate.validTo) > Date.now() + DAY &&
      hosts.every((host) => (isIP(host) ? certificate.checkIP(host) : certificate.checkHost(host)))
    return isUsable ? pem : undefined
  } catch {
    return undefined
  }
}

/** A key and certificate in one PEM text. It is kept in `file`, so a browser warns only once. */
export async function selfSignedCertificate(
  file: string,
  otherHosts: readonly string[],
): Promise<string> {
  const hosts = [...new Set(['localhost', '127.0.0.1', '::1', ...otherHosts])]
  const cached = readUsable(file, hosts)
  if (cached) return cached

  const { generate } = await import('selfsigned')
  const { private: key, cert } = await generate([{ name: 'commonName', value: 'localhost' }], {
    keyType: 'ec',
    algorithm: 'sha256',
    notBeforeDate: new Date(Date.now() - DAY),
    notAfterDate: new Date(Date.now() + 365 * DAY),
    extensions: [
      // Not an authority: trusting it must not let its key vouch for other sites.
      { name: 'basicConstraints', cA: false },
      { name: 'keyUsage', digitalSignature: true },
      { name: 'extKeyUsage', serverAuth: true },
      {
        name: 'subjectAltName',
        altNames: hosts.map((host) =>
          isIP(host) ? { type: 7, ip: host } : { type: 2, value: host },
        ),
      },
    ],
  })
  const pem = `${key.trim()}\n${cert.trim()}\n`
  fs.mkdirSync(path.dirname(file), { recursive: true })
  fs.writeFileSync(file, pem, { mode: 0o600 })
  return pem
}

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
