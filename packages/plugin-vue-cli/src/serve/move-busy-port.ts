import net from 'node:net'
import { codeOf, isRecord } from '@tool/shared-utils'
import type { Settings, VueProject } from '../vue-project.ts'

const PORTS_TO_TRY = 100

// On a restart the server still holds the port that it was given, which would look busy.
const given = new Map<number, number>()

const isBusy = (host: string, port: number): Promise<boolean> =>
  new Promise((resolve) => {
    const probe = net.createServer((socket) => socket.destroy())
    probe.on('error', (error) => resolve(codeOf(error) === 'EADDRINUSE'))
    probe.listen({ host, port }, () => probe.close(() => resolve(false)))
  })

async function firstFree(host: string, wanted: number): Promise<number> {
  const hosts = host === 'localhost' ? ['127.0.0.1', '::1'] : [host]
  for (let port = wanted; port < Math.min(wanted + PORTS_TO_TRY, 65536); port++) {
    const busy = await Promise.all(hosts.map((address) => isBusy(address, port)))
    if (!busy.includes(true)) return port
  }
  return wanted
}

/** In Vue CLI a port in the config is where the search for a free one starts. */
export function moveBusyPort({ api }: VueProject): void {
  const { command, args } = api.context
  if (command !== 'serve' || args.port !== undefined) return
  api.onHook('afterConfig', async ({ tasks }) => {
    for (const { config } of tasks) {
      const { devServer } = config as Settings
      const wanted = isRecord(devServer) ? Number(devServer.port) : 0
      if (!isRecord(devServer) || !Number.isInteger(wanted) || wanted <= 0) continue
      const host = [args.host, devServer.host].find((name) => typeof name === 'string')
      const port = given.get(wanted) ?? (await firstFree(host ?? 'localhost', wanted))
      if (port !== wanted) api.logger.info(`Port ${wanted} is in use, so ${port} is taken.`)
      given.set(wanted, port).set(port, port)
      devServer.port = port
    }
  })
}
