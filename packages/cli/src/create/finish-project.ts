import { messageOf, readManifest, type PackageManager } from '@tool/shared-utils'
import colors from 'picocolors'
import type { ChangeResult } from '../change/change-options.ts'
import type { Context } from '../context.ts'
import { startRepository } from '../git/start-repository.ts'
import type { Packages } from '../package-managers/packages.ts'
import { runManager } from '../package-managers/run-manager.ts'
import type { CreateOptions } from './create-options.ts'
import { nextSteps, printNextSteps } from './next-steps.ts'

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
