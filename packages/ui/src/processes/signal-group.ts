import { spawnSync } from 'node:child_process'
import path from 'node:path'

/**
 * Signals a detached process and all that it started: a package manager passes no signal on to a
 * script's own children. Says whether any of them was there.
 */
export function signalGroup(pid: number | undefined, signal: NodeJS.Signals | 0): boolean {
  if (!pid) return false
  try {
    if (process.platform !== 'win32') return process.kill(-pid, signal)
    if (signal === 0) return process.kill(pid, 0)
    // By its name alone, Windows would look for it in the current folder first.
    const taskkill = path.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'taskkill.exe')
    const { status } = spawnSync(taskkill, ['/pid', String(pid), '/t', '/f'], { windowsHide: true })
    // A policy may forbid taskkill, and the caller waits for this process to end.
    return status === 0 || process.kill(pid, 'SIGKILL')
  } catch {
    return false
  }
}
