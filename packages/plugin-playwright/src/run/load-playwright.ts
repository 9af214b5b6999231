import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import path from 'node:path'
import { findPackageDir, missingPackagesError } from '@tool/shared-utils'

export interface Playwright {
  /** Where Playwright keeps the Chromium that it downloads. */
  downloadPath: () => string
  /** Runs its CLI to the end, and gives the exit code. */
  run: (args: string[], env?: Record<string, string | undefined>) => Promise<number>
}

/** The project's own Playwright. `signal` interrupts it as Ctrl+C does, so it closes its browsers. */
export async function loadPlaywright(root: string, signal: AbortSignal): Promise<Playwright> {
  const dir = findPackageDir('@playwright/test', root)
  if (!dir) throw await missingPackagesError(root, ['@playwright/test'], 'test:e2e')
  return {
    downloadPath() {
      const { chromium } = createRequire(path.join(root, 'package.json'))('@playwright/test') as {
        chromium: { executablePath: () => string }
      }
      return chromium.executablePath()
    },
    async run(args, env) {
      signal.throwIfAborted()
      const child = spawn(process.execPath, [path.join(dir, 'cli.js'), ...args], {
        cwd: root,
        env: { ...process.env, ...env },
        stdio: 'inherit',
      })
      // On Windows the console has told Playwright already, and a signal would end it on the spot.
      const interrupt = (): boolean => process.platform !== 'win32' && child.kill('SIGINT')
      signal.addEventListener('abort', interrupt)
      const [code] = (await once(child, 'exit')) as [number | null]
      signal.removeEventListener('abort', interrupt)
      signal.throwIfAborted()
      return code ?? 1
    },
  }
}
