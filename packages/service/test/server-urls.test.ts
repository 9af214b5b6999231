import os from 'node:os'
import { afterEach, expect, test, vi } from 'vitest'
import { serverUrls } from '../src/commands/serve/server-urls.ts'

afterEach(() => vi.restoreAllMocks())

test.each([
  ['localhost', 'http://localhost:81/a/', []],
  ['::1', 'http://[::1]:81/a/', []],
  ['0.0.0.0', 'http://localhost:81/a/', ['http://192.0.2.7:81/a/']],
  ['::', 'http://localhost:81/a/', ['http://192.0.2.7:81/a/']],
  ['app.test', 'http://app.test:81/a/', ['http://app.test:81/a/']],
])('a server on %s is at %s', (host, local, network) => {
  vi.spyOn(os, 'networkInterfaces').mockReturnValue({
    lo: [{ address: '127.0.0.1', family: 'IPv4', internal: true }],
    eth0: [
      { address: '192.0.2.7', family: 'IPv4', internal: false },
      { address: 'fe80::1', family: 'IPv6', internal: false },
    ],
  })
  expect(serverUrls({ host, port: 81, secure: false }, '/a/')).toEqual({ local, network })
})
