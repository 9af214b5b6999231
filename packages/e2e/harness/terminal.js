import { stripVTControlCharacters } from 'node:util'
import { spawn } from '@lydell/node-pty'
import { expect, onTestFinished } from 'vitest'
import { toolBin } from './sandbox.js'

export const KEY = { enter: '\r', space: ' ', up: '\x1b[A', down: '\x1b[B', ctrlC: '\x03' }

/** Runs `tool` in a real pseudo-terminal, which is closed when the test ends. */
export function openTerminal(sandbox, args, { cwd = sandbox.dir, env } = {}) {
  const pty = spawn(process.execPath, [toolBin, ...args], {
    name: 'xterm-256color',
    cols: 160,
    rows: 40,
    cwd,
    env: { ...sandbox.env, ...env },
  })
  let raw = ''
  let seen = 0
  let running = true
  pty.onData((data) => (raw += data))
  const exitCode = new Promise((resolve) => pty.onExit((end) => resolve(end.exitCode)))
  exitCode.then(() => (running = false))
  onTestFinished(() => void (running && pty.kill('SIGKILL')))
  const output = () => stripVTControlCharacters(raw)
  return {
    output,
    exitCode,
    /** Waits until `text` is printed after the previous answer, then presses the keys. */
    async answer(text, ...keys) {
      await expect.poll(() => output().slice(seen)).toContain(text)
      seen = output().length
      for (const key of keys) pty.write(key)
    },
  }
}
