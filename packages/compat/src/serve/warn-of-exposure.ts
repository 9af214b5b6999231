import type { DevServerOptions } from '@tool/service'

const LOOPBACK = /^\s*(|(.+\.)?localhost|127\.[\d.]+|\[?::1\]?)\s*$/i

/**
 * The old servers were open by default, so old configs and shells hold settings that nobody
 * weighed. Says where one of them lifts a guard. `hostFlag` is `--host`, which wins over `host`.
 */
export function warnOfExposure(
  { host, allowedHosts }: DevServerOptions,
  hostFlag: unknown,
  warn: (text: string) => void,
): void {
  if (hostFlag === undefined && typeof host === 'string' && !LOOPBACK.test(host)) {
    const source = host === process.env.HOST ? 'HOST' : 'devServer.host'
    warn(`${source} is ${host}, so other machines can reach the dev server.`)
  }
  if ([allowedHosts].flat().includes('all')) {
    warn(
      "The project turns the host check off, so any web page can read the dev server's files. List your names in devServer.allowedHosts instead.",
    )
  }
}
