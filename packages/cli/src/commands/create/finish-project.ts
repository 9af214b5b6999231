import path from 'node:path'
import { messageOf, readManifest, type Logger, type PackageManager } from '@tool/shared-utils'
import colors from 'picocolors'
import type { ChangeResult } from '../../changes/change-options.ts'
import type { Context } from '../../system/context.ts'
import { startRepository } from '../../system/git/start-repository.ts'
import type { Packages } from '../../system/package-managers/package-manager.ts'
import { runManager } from '../../system/package-managers/run-manager.ts'
import type { CreateOptions } from './create-options.ts'

function quote(dir: string): string {
  if (/^[\p{L}\d_@./\\:-]+$/u.test(dir) && !dir.includes(path.sep === '/' ? '\\' : '/')) return dir
  return process.platform === 'win32' ? `"${dir}"` : `'${dir.replaceAll("'", "'\\''")}'`
}

/** The commands that take the user from `cwd` to a running app. */
function nextSteps(
  cwd: string,
  { root, installed }: { root: string; installed: boolean },
  manager: PackageManager,
  scripts: readonly string[] | undefined,
): string[] {
  const script = ['serve', 'dev', 'start'].find((name) => scripts?.includes(name))
  const relative = path.relative(cwd, root)
  const dir = relative.length < root.length && !relative.startsWith('-') ? relative : root
  return [
    ...(relative === '' ? [] : [`cd ${quote(dir)}`]),
    ...(installed || !scripts ? [] : [`${manager} install`]),
    ...(script ? [`${manager} run ${script}`] : []),
  ]
}

export function printNextSteps(logger: Logger, steps: readonly string[]): void {
  const lines = steps.map((step) => `  ${colors.cyan(step)}`)
  if (lines.length > 0) logger.log(['', 'Get started:', '', ...lines, ''].join('\n'))
}

/** What `tool create --json` prints. */
export interface CreateResult extends ChangeResult {
  /** The name in its package.json. */
  name: string
  /** The one that the project uses. */
  packageManager: PackageManager
  /** `initialized` is a repository without a first commit. */
  git: 'committed' | 'initialized' | 'skipped'
}

interface Written {
  change: ChangeResult
  name: string
  packages: Packages
  /** The names of its scripts. `undefined` when it has no package.json. */
  scripts: readonly string[] | undefined
}

/** The script that installs git hooks ran before there was a repository. */
async function prepareAgain(context: Context, cwd: string, { manager }: Packages): Promise<void> {
  const scripts = readManifest(cwd)?.scripts ?? {}
  const name = ['prepare', ...(manager === 'yarn' ? ['postinstall'] : [])].find(
    (key) => scripts[key],
  )
  if (!name) return
  await runManager(context, manager, ['run', name], { cwd }).catch((error: unknown) =>
    context.logger.warn(`Git hooks may be missing until the next install. ${messageOf(error)}`),
  )
}

/** Starts the repository of a project that has been written, and says how to go on. */
export async function finishProject(
  context: Context,
  { change, name, packages, scripts }: Written,
  options: CreateOptions,
): Promise<CreateResult> {
  const result = { ...change, name, packageManager: packages.manager }
  if (change.dryRun) return { ...result, git: 'skipped' }

  const paths = [...change.changes.map(({ path }) => path), '.tool', ...packages.lockfiles()]
  const git = await startRepository(context, change.root, { paths, git: options.git })
  if (change.installed && git !== 'skipped') await prepareAgain(context, change.root, packages)
  context.logger.success(`Created ${colors.bold(name)} in ${change.root}`)
  const steps = nextSteps(context.cwd, change, packages.manager, scripts)
  if (!options.skipGetStarted) printNextSteps(context.logger, steps)
  return { ...result, git }
}
