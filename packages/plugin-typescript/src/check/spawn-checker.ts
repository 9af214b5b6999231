import { spawn } from 'node:child_process'
import { createHash } from 'node:crypto'
import path from 'node:path'
import { createInterface } from 'node:readline'
import type { Checker } from './find-checker.ts'

interface CheckerProcess {
  /** Settles when the process has ended. `stderr` explains a crash. */
  ended: Promise<{ succeeded: boolean; stderr: string }>
  stop: () => Promise<unknown>
}

interface CheckerRun {
  root: string
  checker: Checker
  project: string
  watch: boolean
  /** Also print the path of each file that was read. */
  listFiles?: boolean
  onLine: (line: string) => void
}

// This module is bundled into dist/index.js, beside that file.
const EXIT_WITH_PARENT = new URL('exit-with-parent.js', import.meta.url).href

/** Runs tsc or vue-tsc on one tsconfig. It writes nothing but its cache. */
export function spawnChecker({
  root,
  checker,
  project,
  watch,
  listFiles,
  onLine,
}: CheckerRun): CheckerProcess {
  const key = createHash('sha256').update(path.relative(root, project)).digest('hex').slice(0, 12)
  const cacheFile = path.join(root, 'node_modules/.cache/tool/types', `${checker.name}-${key}.json`)
  const args = [
    ...['--import', EXIT_WITH_PARENT, checker.bin],
    ...['--project', project, '--noEmit', '--pretty', 'false', '--locale', 'en'],
    ...['--incremental', '--tsBuildInfoFile', cacheFile],
    ...(listFiles ? ['--listFiles'] : []),
    ...(watch ? ['--watch', '--preserveWatchOutput'] : []),
  ]
  const child = spawn(process.execPath, args, {
    cwd: root,
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
  })
  let stderr = ''
  child.stderr?.setEncoding('utf8').on('data', (text: string) => (stderr += text))
  if (child.stdout) createInterface({ input: child.stdout }).on('line', onLine)
  const ended: CheckerProcess['ended'] = new Promise((resolve) => {
    child.on('error', ({ message }) => resolve({ succeeded: false, stderr: message }))
    child.on('close', (code, signal) =>
      resolve({
        succeeded: code === 0,
        stderr: stderr.trim() || `It ended with ${signal ?? code}.`,
      }),
    )
  })
  return {
    ended,
    stop() {
      child.kill()
      return ended
    },
  }
}
