import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { signalGroup } from '../src/processes/signal-group.ts'

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
})

test('on Windows, a task ends though taskkill cannot be run', async () => {
  const child = spawn(process.execPath, ['-e', 'setTimeout(() => {}, 10_000)'])
  onTestFinished(() => void child.kill())
  vi.stubEnv('SystemRoot', import.meta.dirname)
  vi.spyOn(process, 'platform', 'get').mockReturnValue('win32')

  expect(signalGroup(child.pid, 'SIGTERM')).toBe(true)
  expect(await once(child, 'exit')).toEqual([null, 'SIGKILL'])
  expect(signalGroup(child.pid, 'SIGKILL')).toBe(false)
})
