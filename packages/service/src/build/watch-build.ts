import { reportError } from '@tool/shared-utils'
import { abortOnSignal } from '../restart/abort-on-signal.ts'
import { followConfig, snapshotConfig } from '../restart/follow-config.ts'
import type { PluginAPI } from '../types/plugin-api.ts'
import { planBuild } from './plan-build.ts'
import { startWatching } from './start-watching.ts'

/** Runs `build --watch` until a signal arrives, afresh whenever a config or env file changes. */
export async function watchBuild(api: PluginAPI): Promise<void> {
  const { signal, release } = abortOnSignal()
  const start = async (current: PluginAPI, before?: () => Promise<void>) => {
    const plan = await planBuild(current)
    await before?.()
    const watching = await startWatching(plan)
    watching.crashed.catch((error: unknown) => {
      reportError(error, api.logger)
      api.logger.info('The engine has stopped. Save the config or package.json to start it again.')
    })
    return watching
  }
  try {
    const snapshot = snapshotConfig(api)
    let watching = await start(api)
    await followConfig({ api, snapshot, signal }, async (next) => {
      watching = await start(next, watching.stop)
    })
    await watching.stop()
  } finally {
    release()
  }
}
