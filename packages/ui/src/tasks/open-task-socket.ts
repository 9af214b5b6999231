import fs from 'node:fs'
import net from 'node:net'
import os from 'node:os'
import path from 'node:path'

const MAX_MESSAGE_LENGTH = 1024 * 1024

export interface TaskSocket {
  address: string
  dir: string
  send: (data: unknown) => void
  close: () => void
}

/** A socket for one task, which only this user can reach. Each line on it is a JSON message. */
export function openTaskSocket(onMessage: (data: unknown) => void): TaskSocket {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'tool-ui-'))
  const address =
    process.platform === 'win32' ? `\\\\.\\pipe\\${path.basename(dir)}` : path.join(dir, 'ipc')
  const sockets = new Set<net.Socket>()

  function receive(line: string): void {
    let data: unknown
    try {
      data = JSON.parse(line)
    } catch {
      return
    }
    onMessage(data)
  }
  const server = net.createServer((socket) => {
    let rest = ''
    sockets.add(socket)
    socket.setEncoding('utf8').unref()
    socket.on('close', () => sockets.delete(socket)).on('error', () => {})
    socket.on('data', (text: string) => {
      const lines = (rest + text).split('\n')
      rest = lines.pop() ?? ''
      lines.forEach(receive)
      if (rest.length > MAX_MESSAGE_LENGTH) socket.destroy()
    })
  })
  // If the socket fails, the task still runs, without its messages.
  server
    .on('error', () => {})
    .listen(address)
    .unref()

  return {
    address,
    dir,
    send(data) {
      const line = `${JSON.stringify(data ?? null)}\n`
      for (const socket of sockets)
        if (socket.writableLength < MAX_MESSAGE_LENGTH) socket.write(line)
    },
    close() {
      server.close()
      fs.rmSync(dir, { recursive: true, force: true })
    },
  }
}
