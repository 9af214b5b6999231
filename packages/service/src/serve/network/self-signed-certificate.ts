import { createPrivateKey, X509Certificate } from 'node:crypto'
import fs from 'node:fs'
import { isIP } from 'node:net'
import path from 'node:path'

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
