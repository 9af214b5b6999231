import { spawnSync } from 'node:child_process'

/**
 * Signals a detached process and all that it started: a package manager passes no signal on to a
 * script's own children. Says whether any of them was there.
 */
export function signalGroup(pid: number | undefined, signal: NodeJS.Signals | 0): boolean {
  if (!pid) return false
  try {
    if (process.platform !== 'win32') return process.kill(-pid, signal)
    if (signal === 0) return process.kill(pid, 0)
    return spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']).status === 0
  } catch {
    return false
  }
}
