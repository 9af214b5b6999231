import { isRecord } from '@tool/shared-utils'
import type { WebSocket } from 'ws'
import type { Store } from '../app/create-store.ts'
import type { Handlers } from '../protocol/calls.ts'
import { parseCall } from '../protocol/parse-call.ts'
import type { ServerMessage } from '../protocol/state.ts'
import { toProblem } from '../protocol/to-problem.ts'

export const MAX_REQUEST_BYTES: number = 1024 * 1024
const MAX_BACKLOG_BYTES = 64 * 1024 * 1024
const MAX_OPEN_CALLS = 64
const POLICY_VIOLATION = 1008

function parseMessage(text: string): Record<string, unknown> | undefined {
  try {
    const message: unknown = JSON.parse(text)
    return isRecord(message) && typeof message.id === 'number' ? message : undefined
  } catch {
    return undefined
  }
}

/** Answers one page's calls, and keeps it up to date. */
export function serveSocket(socket: WebSocket, store: Store, handlers: Handlers): void {
  let openCalls = 0
  function send(message: ServerMessage): void {
    // A page that does not keep up connects again, and then gets the state afresh.
    if (socket.bufferedAmount > MAX_BACKLOG_BYTES) socket.terminate()
    else socket.send(JSON.stringify(message))
  }
  async function answer({ id, ...call }: Record<string, unknown>): Promise<void> {
    const reply = { type: 'reply', id: id as number } as const
    openCalls++
    try {
      const { name, params } = parseCall(call.name, call.params)
      send({ ...reply, result: await handlers[name](params as never) })
    } catch (error) {
      send({ ...reply, problem: toProblem(error) })
    }
    openCalls--
  }
  socket.on('close', store.subscribe(send))
  socket.on('error', () => {})
  socket.on('message', (data: Buffer) => {
    const message = parseMessage(data.toString())
    if (message && openCalls < MAX_OPEN_CALLS) void answer(message)
    else socket.close(POLICY_VIOLATION)
  })
}
