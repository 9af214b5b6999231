import type { ChildProcess } from 'node:child_process'
import type { EventEmitter } from 'node:events'
import { isRecord, ToolError } from '@tool/shared-utils'
import type { Problem } from '../protocol/state.ts'
import { toProblem } from '../protocol/to-problem.ts'

type Method = (params: never) => unknown

/** The methods of the other process, as this one sees them. */
export type Remote<Methods> = {
  [Name in keyof Methods]: Methods[Name] extends (...params: infer Params) => infer Result
    ? (...params: Params) => Promise<Awaited<Result>>
    : never
}

interface Packet {
  call?: number
  reply?: number
  name: string
  params: unknown
  result: unknown
  problem?: Problem
}

const stopped = (): ToolError =>
  new ToolError('The process that did this work stopped.', { code: 'PROCESS_STOPPED' })

/** Lets a parent and a child call each other. A method takes one argument, as plain data. */
export function openChannel<Theirs>(
  peer: ChildProcess | NodeJS.Process,
  own: object,
  beforeReply?: () => void,
): Remote<Theirs> {
  const waiting = new Map<number, Caller>()
  let count = 0
  const send = (packet: Partial<Packet>): void => void (peer as ChildProcess).send(packet, () => {})

  async function answer({ call, name, params }: Packet): Promise<void> {
    try {
      const result = await (Reflect.get(own, name) as Method)(params as never)
      beforeReply?.()
      send({ reply: call, result })
    } catch (error) {
      send({ reply: call, problem: toProblem(error) })
    }
  }
  const events: EventEmitter = peer
  events.on('message', (message) => {
    // A plugin's code may send messages of its own.
    if (!isRecord(message)) return
    const packet = message as unknown as Packet
    if (packet.call !== undefined) return void answer(packet)
    const caller = waiting.get(packet.reply ?? -1)
    waiting.delete(packet.reply ?? -1)
    if (packet.problem) caller?.reject(new ToolError(packet.problem.message, packet.problem))
    else caller?.resolve(packet.result)
  })
  events.on('disconnect', () => waiting.forEach(({ reject }) => reject(stopped())))

  const method = (name: string) => (params: unknown) =>
    new Promise((resolve, reject) => {
      if (!peer.connected) throw stopped()
      waiting.set(++count, { resolve, reject })
      send({ call: count, name, params })
    })
  return new Proxy({} as Remote<Theirs>, {
    get: (_, name) => (name === 'then' ? undefined : method(String(name))),
  })
}

interface Caller {
  resolve: (value: unknown) => void
  reject: (error: Error) => void
}
