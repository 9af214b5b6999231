import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { stopTree } from '../src/system/run-program.ts'
import { temporaryFolder } from './temporary-folder.ts'

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
})

test("on Windows, the system's taskkill is tried, and the process ends though that fails", async () => {
  const { cwd, at, write } = temporaryFolder()
  const refusing = `#!/bin/sh\necho "$@" > "${at('asked')}"\nexit 1\n`
  fs.chmodSync(write('System32/taskkill.exe', refusing), 0o755)
  const child = spawn(process.execPath, ['-e', 'setTimeout(() => {}, 10_000)'])
  onTestFinished(() => void child.kill())
  vi.stubEnv('SystemRoot', cwd)
  vi.spyOn(process, 'platform', 'get').mockReturnValue('win32')

  const exit = once(child, 'exit')
  await stopTree(child.pid)
  expect(await exit).toEqual([null, 'SIGKILL'])
  expect(fs.readFileSync(at('asked'), 'utf8')).toBe(`/pid ${child.pid} /t /f\n`)
})
