import { spawn } from 'node:child_process'
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { createInterface } from 'node:readline'
import {
  findPackageDir,
  missingPackagesError,
  readJsonObject,
  readManifest,
} from '@tool/shared-utils'

export interface Checker {
  /** `tsc` or `vue-tsc`. */
  name: string
  /** The script that runs it, in the project's own install. */
  bin: string
  /** The tsconfig files to check, each in a process of its own. */
  projects: string[]
}

// Given a tsconfig that only lists others, tsc checks nothing and succeeds.
function listProjects(file: string, seen = new Set<string>()): string[] {
  if (seen.has(file)) return []
  seen.add(file)
  const { files, include, references } = readJsonObject(file) ?? {}
  const isEmpty = (list: unknown): boolean => Array.isArray(list) && list.length === 0
  const hasNoSources = (files ?? include) && isEmpty(files ?? []) && isEmpty(include ?? [])
  if (!hasNoSources || !Array.isArray(references)) return [file]
  return references.flatMap((reference: { path?: string } | null) => {
    const target = path.resolve(path.dirname(file), reference?.path ?? '')
    return listProjects(
      target.endsWith('.json') ? target : path.join(target, 'tsconfig.json'),
      seen,
    )
  })
}

/** The checker for a project, or `undefined` when `tsconfig` does not exist. */
export async function findChecker(
  root: string,
  tsconfig: string,
  isVue: boolean,
): Promise<Checker | undefined> {
  if (!fs.existsSync(tsconfig)) return undefined
  const [name, owner] = isVue ? ['vue-tsc', 'vue-tsc'] : ['tsc', 'typescript']
  const dir = findPackageDir(owner, root)
  const missing = [
    ...(findPackageDir('typescript', root) ? [] : ['typescript@6']),
    ...(isVue && !dir ? ['vue-tsc'] : []),
  ]
  if (!dir || missing.length > 0) throw await missingPackagesError(root, missing, 'Type checking')
  const { bin } = readManifest(dir) as { bin: string | Record<string, string> }
  const script = typeof bin === 'string' ? bin : (bin[name] ?? '')
  return { name, bin: path.join(dir, script), projects: listProjects(tsconfig) }
}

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
