import { fork } from 'node:child_process'
import os from 'node:os'
import { fileURLToPath } from 'node:url'
import type { LintAnswer } from './lint-process.ts'

export interface Linter {
  /** Asks for the problems of these files. Of several waiting requests, the last one counts. */
  check: (files: string[]) => void
  stop: () => void
}

/** Starts ESLint in a process of low priority, so that it takes no time from a hot update. */
export function startLinter(root: string, onAnswer: (answer: LintAnswer) => void): Linter {
  const child = fork(fileURLToPath(new URL('./lint-process.js', import.meta.url)), {
    cwd: root,
    execArgv: [],
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  })
  let isBusy = false
  let waiting: string[] | undefined

  function check(files: string[]): void {
    waiting = isBusy ? files : undefined
    if (!isBusy && child.connected) child.send(files, () => {})
    isBusy = true
  }

  child.on('spawn', () => {
    try {
      if (child.pid) os.setPriority(child.pid, os.constants.priority.PRIORITY_BELOW_NORMAL)
    } catch {
      // Some sandboxes forbid it. Linting works all the same.
    }
  })
  child.on('message', (answer: LintAnswer) => {
    isBusy = false
    if (waiting) check(waiting)
    else if (!child.killed) onAnswer(answer)
  })
  child.on('error', ({ message }) => onAnswer({ failure: message }))
  child.on('exit', (code, signal) => {
    // Ctrl-C reaches the child too, and may do so first.
    if (child.killed || signal === 'SIGINT' || signal === 'SIGTERM') return
    onAnswer({ failure: `Its process ended with ${signal ?? `code ${code}`}.` })
  })
  return { check, stop: () => void child.kill() }
}
