import { once } from 'node:events'
import net from 'node:net'
import os from 'node:os'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { listenOnFreePort } from '../src/index.ts'

const hasIpv6 = Object.values(os.networkInterfaces()).some((list) =>
  list?.some(({ address }) => address === '::1'),
)

function createServer() {
  const server = net.createServer((socket) => socket.destroy())
  onTestFinished(() => void server.close())
  return server
}

async function hold(host: string) {
  const server = createServer().listen({ host, port: 0, ipv6Only: host.includes(':') })
  await once(server, 'listening')
  return (server.address() as net.AddressInfo).port
}

async function expectBusy(host: string, port: number) {
  await expect(listenOnFreePort(createServer(), { host, port, exact: true })).rejects.toMatchObject(
    {
      code: 'EADDRINUSE',
    },
  )
  expect((await listenOnFreePort(createServer(), { host, port })).port).toBeGreaterThan(port)
}

const CLASHES = [
  ['0.0.0.0', 'localhost'],
  ['0.0.0.0', '127.0.0.1'],
  ['127.0.0.1', '0.0.0.0'],
  ['127.0.0.1', '::'],
  ['::', 'localhost'],
  ['::', '0.0.0.0'],
  ['::1', 'localhost'],
  ['::1', '0.0.0.0'],
]

test.for(CLASHES)('a port held on %s is busy for %s', async ([held, host], { skip }) => {
  skip(!hasIpv6 && `${held}${host}`.includes(':'), 'This machine has no IPv6')
  await expectBusy(host, await hold(held))
})

test.runIf(process.platform === 'linux')(
  'a port held on an unrelated address is free',
  async () => {
    const port = await hold('127.0.0.2')
    const address = await listenOnFreePort(createServer(), { host: 'localhost', port, exact: true })
    expect(address).toMatchObject({ address: '127.0.0.1', port })
  },
)

describe('on a system that refuses only the very same address, as macOS does', () => {
  const { platform } = process
  afterEach(() => {
    vi.restoreAllMocks()
    Object.defineProperty(process, 'platform', { value: platform })
  })

  test.for(CLASHES)('a port held on %s is busy for %s', async ([held, host]) => {
    const busy = 4000
    Object.defineProperty(process, 'platform', { value: 'darwin' })
    vi.spyOn(net.Server.prototype, 'listen').mockImplementation(function (asked) {
      const error = Object.assign(new Error('In use'), { code: 'EADDRINUSE' })
      const isHeld = asked.host === held && asked.port === busy
      this.address = () => ({ address: asked.host, port: asked.port })
      process.nextTick(() => (isHeld ? this.emit('error', error) : this.emit('listening')))
      return this
    })
    await expectBusy(host, busy)
  })
})
