import { findFreePort, type Settings } from '@tool/compat'
import { isRecord } from '@tool/shared-utils'
import type { VueProject } from '../vue-project.ts'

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
      const port = await findFreePort(wanted, host)
      if (port !== wanted) api.logger.info(`Port ${wanted} is in use, so ${port} is taken.`)
      devServer.port = port
    }
  })
}
