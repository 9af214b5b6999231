import { spawnSync } from 'node:child_process'
import { HOOK_SCRIPT } from './hook-script.ts'

/** Has the project's script install its git hook. Returns its advice, if it could not. */
export function installHook(root: string): string {
  const options = { cwd: root, encoding: 'utf8' } as const
  return spawnSync(process.execPath, [HOOK_SCRIPT, '--install'], options).stdout?.trim() ?? ''
}
