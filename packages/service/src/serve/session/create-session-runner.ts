import { isDeepStrictEqual, stripVTControlCharacters } from 'node:util'
import { messageOf } from '@tool/shared-utils'
import { openGateway, type Address, type Gateway } from '../network/open-gateway.ts'
import { refuseUpgrade, sendText } from '../network/send-text.ts'
import type { SessionPlan } from './plan-session.ts'
import { startSession, type Session } from './start-session.ts'

export interface SessionRunner {
  /** Serves `plan` in place of the previous one, and returns the app's URL. */
  run: (plan: SessionPlan) => Promise<string>
  close: () => Promise<void>
}

/** Runs one session at a time behind a gateway that stays open while its address is unchanged. */
export function createSessionRunner(): SessionRunner {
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
