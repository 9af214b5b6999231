import { createRequire } from 'node:module'
import type { Socket } from 'node:net'
import type { UiChannel } from '../types/plugin-api.ts'

let socket: Socket | undefined
const listeners = new Set<(message: unknown) => void>()

/** `tool ui` gives each task that it runs the path of a socket, which carries lines of JSON. */
function connect(): Socket | undefined {
  const address = process.env.TOOL_UI_IPC
  if (socket || !address) return socket
  const require = createRequire(import.meta.url)
  const net = require('node:net') as typeof import('node:net')
  const readline = require('node:readline') as typeof import('node:readline')
  // The command must neither wait for the UI nor fail with it.
  socket = net.connect(address).unref()
  readline
    .createInterface(socket.on('error', () => {}))
    .on('error', () => {})
    .on('line', (line) => listeners.forEach((listener) => listener(JSON.parse(line))))
  return socket
}

export const uiChannel: UiChannel = {
  get connected() {
    return Boolean(process.env.TOOL_UI_IPC)
  },
  send: (message) => void connect()?.write(`${JSON.stringify(message)}\n`),
  on(listener) {
    if (connect()) listeners.add(listener)
    return () => void listeners.delete(listener)
  },
}
