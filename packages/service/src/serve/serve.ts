import path from 'node:path'
import { reportError } from '@tool/shared-utils'
import type { PluginAPI } from '../types/plugin-api.ts'
import { openBrowser } from './open-browser.ts'
import { takeSnapshot, waitForChange } from './restart/wait-for-change.ts'
import { createSessionRunner } from './session/create-session-runner.ts'
import { planSession } from './session/plan-session.ts'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
const GRACE_PERIOD = 5000

function abortOnSignal(): { signal: AbortSignal; release: () => void } {
  const controller = new AbortController()
  const release = (): void => SIGNALS.forEach((name) => process.off(name, onSignal))
  function onSignal(name: NodeJS.Signals): void {
    release()
    controller.abort()
    // A long compilation, or a handle that a plugin left open, must not keep the process alive.
    setTimeout(() => process.kill(process.pid, name), GRACE_PERIOD).unref()
  }
  for (const name of SIGNALS) process.on(name, onSignal)
  return { signal: controller.signal, release }
}

/** Serves until a signal arrives, and starts afresh whenever a config or env file changes. */
export async function serve(firstApi: PluginAPI): Promise<void> {
  let api = firstApi
  const { logger } = api
  const { signal, release } = abortOnSignal()
  const runner = createSessionRunner()
  try {
    let snapshot = takeSnapshot(api.context.configFiles)
    const plan = await planSession(api)
    const url = await runner.run(plan)
    if (plan.settings.open) void openBrowser(url, plan.settings.open, logger)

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
        await runner.run(await planSession(api))
      } catch (error) {
        reportError(error, logger)
        logger.info('Waiting for the next save.')
      }
    }
  } finally {
    await runner.close().finally(release)
  }
}
