import type { PluginAPI } from '../types/plugin-api.ts'
import { openBrowser } from './open-browser.ts'
import { abortOnSignal } from '../restart/abort-on-signal.ts'
import { followConfig, snapshotConfig } from '../restart/follow-config.ts'
import { createSessionRunner } from './session/create-session-runner.ts'
import { planSession } from './session/plan-session.ts'

/** Serves until a signal arrives, and starts afresh whenever a config or env file changes. */
export async function serve(api: PluginAPI): Promise<void> {
  const { logger } = api
  const { signal, release } = abortOnSignal()
  const runner = createSessionRunner()
  try {
    const snapshot = snapshotConfig(api)
    const plan = await planSession(api)
    const url = await runner.run(plan)
    if (plan.settings.open) void openBrowser(url, plan.settings.open, logger)
    await followConfig({ api, snapshot, signal }, async (next) =>
      runner.run(await planSession(next)),
    )
  } finally {
    await runner.close().finally(release)
  }
}
