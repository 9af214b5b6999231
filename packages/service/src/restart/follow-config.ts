import path from 'node:path'
import { reportError } from '@tool/shared-utils'
import type { PluginAPI } from '../types/plugin-api.ts'
import { takeSnapshot, waitForChange, type Snapshot } from './wait-for-change.ts'

/** Reloads the project and calls `restart` whenever a config or env file changes, until `signal`. */
export async function followConfig(
  { api, snapshot, signal }: { api: PluginAPI; snapshot: Snapshot; signal: AbortSignal },
  restart: (api: PluginAPI) => Promise<unknown>,
): Promise<void> {
  const { logger } = api
  for (;;) {
    // The older contents win, so that a save during the restart brings another one.
    const now = [...takeSnapshot(api.context.configFiles)]
    const watched = now.map(
      ([file, text]) => [file, snapshot.has(file) ? snapshot.get(file) : text] as const,
    )
    const changed = await waitForChange(new Map(watched), signal)
    if (signal.aborted) return
    const names = changed.map((file) => path.relative(api.context.root, file))
    logger.info(`${names.join(', ')} changed. Restarting.`)
    snapshot = takeSnapshot(api.context.configFiles)
    try {
      api = await api.reload()
      await restart(api)
    } catch (error) {
      reportError(error, logger)
      logger.info('Waiting for the next save.')
    }
  }
}
