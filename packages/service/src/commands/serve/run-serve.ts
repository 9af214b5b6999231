import { isDeepStrictEqual, stripVTControlCharacters } from 'node:util'
import { messageOf, type Logger } from '@tool/shared-utils'
import type { PluginAPI } from '../../core/types/plugin-api.ts'
import { abortOnSignal, restartOnConfigChange, snapshotConfig } from '../restart-on-change.ts'
import { openGateway, refuseUpgrade, sendText, type Address, type Gateway } from './gateway.ts'
import { planSession, type SessionPlan } from './plan-session.ts'
import { startSession, type Session } from './start-session.ts'

/** Opens `target`, or the app, in the browser that `BROWSER` names or else the default one. */
async function openBrowser(appUrl: string, target: true | string, logger: Logger): Promise<void> {
  const name = process.env.BROWSER
  if (name === 'none') return
  try {
    const { default: open } = await import('open')
    await open(
      target === true ? appUrl : new URL(target, appUrl).href,
      name ? { app: { name } } : {},
    )
  } catch (error) {
    logger.warn(`Could not open a browser (${messageOf(error)}). Open ${appUrl} yourself.`)
  }
}

interface SessionRunner {
  /** Serves `plan` in place of the previous one, and returns the app's URL. */
  run: (plan: SessionPlan) => Promise<string>
  close: () => Promise<void>
}

/** Runs one session at a time behind a gateway that stays open while its address is unchanged. */
function createSessionRunner(): SessionRunner {
  let listening: { gateway: Gateway; address: Address } | undefined
  let session: Session | undefined

  async function stopSession(): Promise<void> {
    const stopping = session
    session = undefined
    listening?.gateway.hold()
    await stopping?.stop()
  }

  async function close(): Promise<void> {
    try {
      await stopSession()
    } finally {
      await listening?.gateway.close()
      listening = undefined
    }
  }

  async function replace(plan: SessionPlan): Promise<string> {
    const { address } = plan.settings
    if (isDeepStrictEqual(address, listening?.address)) {
      // The pages' requests wait in the gateway until the new session answers them.
      session?.reloadPages()
      await stopSession()
    } else await close()
    listening ??= { address, gateway: await openGateway(address) }
    session = await startSession(plan, listening.gateway)
    return session.url
  }

  return {
    close,
    async run(plan) {
      try {
        return await replace(plan)
      } catch (error) {
        const text = `The dev server could not start.\n\n${stripVTControlCharacters(messageOf(error))}`
        listening?.gateway.route(
          {
            request: (_, response) => sendText(response.setHeader('refresh', '2'), 503, text),
            upgrade: (_, socket) => refuseUpgrade(socket, 503, text),
          },
          plan.settings.allowedHosts,
        )
        throw error
      }
    },
  }
}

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
    await restartOnConfigChange({ api, snapshot, signal }, async (next) =>
      runner.run(await planSession(next)),
    )
  } finally {
    await runner.close().finally(release)
  }
}
