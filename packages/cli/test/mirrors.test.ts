import { once } from 'node:events'
import fs from 'node:fs'
import http from 'node:http'
import os from 'node:os'
import path from 'node:path'
import { afterAll, expect, onTestFinished, test, vi } from 'vitest'
import { offerMirror } from '../src/system/package-managers/registries.ts'

const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'tool-mirrors-'))
afterAll(() => fs.rmSync(cwd, { recursive: true }))

async function startRegistry(status) {
  const requests = []
  const server = http.createServer((request, response) => {
    requests.push(request.url)
    response.writeHead(status, { 'content-type': 'application/json' }).end('{}')
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  return { url: `http://127.0.0.1:${server.address().port}/`, requests }
}

async function setUp(ownStatus, mirrorStatus) {
  const [own, mirror] = [await startRegistry(ownStatus), await startRegistry(mirrorStatus)]
  const env = { PATH: process.env.PATH, HOME: cwd, npm_config_registry: own.url }
  const ask = vi.fn(async () => true)
  const context = { cwd, env, logger: { info() {} }, prompter: { ask } }
  return { own, mirror, ask, context, options: { manager: 'npm', mirrors: [mirror.url] } }
}

test('a mirror that beats the registry is offered, and no config is written', async () => {
  const { mirror, ask, context, options } = await setUp(503, 200)
  expect(await offerMirror(context, options)).toBe(mirror.url)
  expect(ask).toHaveBeenCalledOnce()
  expect(mirror.requests).toEqual([expect.stringContaining('/-/ping')])
  expect(fs.existsSync(path.join(cwd, '.npmrc'))).toBe(false)
}, 60_000)

test('a mirror that is down is not offered', async () => {
  const { own, ask, context, options } = await setUp(200, 503)
  expect(await offerMirror(context, options)).toBeUndefined()
  expect(own.requests).toHaveLength(1)
  expect(ask).not.toHaveBeenCalled()
}, 60_000)

test('no request is made unless there is a choice to offer', async () => {
  const { own, mirror, context, options } = await setUp(503, 200)
  await offerMirror({ ...context, prompter: undefined }, options)
  const cases = [{ mirrors: [] }, { yes: true }, { dryRun: true }, { install: false }]
  for (const more of cases) await offerMirror(context, { ...options, ...more })
  expect(await offerMirror(context, { ...options, registry: own.url })).toBe(own.url)
  expect([...own.requests, ...mirror.requests]).toEqual([])
})
