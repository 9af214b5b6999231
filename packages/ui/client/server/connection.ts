import type { CallName, Calls } from '../../src/protocol/calls.ts'
import type { Problem, ServerEvent, ServerMessage, State } from '../../src/protocol/state.ts'
import { createCell } from './create-cell.ts'

const RETRY_MS = 1500
const OFFLINE: Problem = { code: 'OFFLINE', message: 'The server cannot be reached.' }

export const serverState = createCell<State | undefined>(undefined)
export const isOffline = createCell(false)

let socket: WebSocket
let count = 0
const waiting = new Map<number, (result: unknown, problem?: Problem) => void>()
const listeners = new Set<(event: ServerEvent) => void>()

function receive(message: ServerMessage): void {
  if (message.type === 'reply') {
    waiting.get(message.id)?.(message.result, message.problem)
    waiting.delete(message.id)
  } else if (message.type === 'state') {
    serverState.set({ ...serverState.get(), ...message.changes } as State)
    isOffline.set(false)
  } else for (const listener of listeners) listener(message)
}

/** The page's own path holds the token, so the socket's is relative to it. */
export function connect(): void {
  socket = new WebSocket(new URL('socket', location.href).href.replace(/^http/, 'ws'))
  socket.onmessage = ({ data }: MessageEvent<string>) => receive(JSON.parse(data) as ServerMessage)
  socket.onclose = () => {
    for (const settle of waiting.values()) settle(undefined, OFFLINE)
    waiting.clear()
    isOffline.set(true)
    setTimeout(connect, RETRY_MS)
  }
}

export function onEvent(listener: (event: ServerEvent) => void): () => void {
  listeners.add(listener)
  return () => void listeners.delete(listener)
}

/** Rejects with an error that is also a `Problem`. */
export function call<Name extends CallName>(name: Name, params: Calls[Name][0]) {
  return new Promise<Calls[Name][1]>((resolve, reject) => {
    const settle = (result: unknown, problem?: Problem): void =>
      problem ? reject(Object.assign(new Error(), problem)) : resolve(result as Calls[Name][1])
    if (socket.readyState !== WebSocket.OPEN) return settle(undefined, OFFLINE)
    waiting.set(++count, settle)
    socket.send(JSON.stringify({ id: count, name, params }))
  })
}

/** For components below `App`, which shows them only once there is a state. */
export const useServer = (): State => serverState.use() as State
