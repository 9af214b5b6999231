import type { PackageManager } from '@tool/shared-utils'
import colors from 'picocolors'
import { cancelledError } from '../cancelled-error.ts'
import { createProject } from '../change/create-project.ts'
import type { Context } from '../context.ts'
import { assertFeaturesFit } from '../features/choose-features.ts'
import { startRepository, type GitOutcome } from '../git/start-repository.ts'
import { createPackages } from '../package-managers/packages.ts'
import { readSettings } from '../settings/settings.ts'
import { assertManager, chooseManager } from './choose-manager.ts'
import { askPreset, presetFromOptions } from './choose-preset.ts'
import { assertOptionsFit, type CreateOptions } from './create-options.ts'
import { nextSteps } from './next-steps.ts'
import { resolveTarget } from './resolve-target.ts'

/** What `tool create --json` prints. */
export interface CreateResult extends Awaited<ReturnType<typeof createProject>> {
  name: string
  packageManager: PackageManager
  git: GitOutcome
}

/** Creates a project in `dir`, asking for what the options leave open. */
export async function create(
  context: Context,
  dir: string,
  options: CreateOptions = {},
): Promise<CreateResult> {
  assertOptionsFit(options)
  assertManager(options.packageManager)
  const { root, name } = resolveTarget(context.cwd, dir)
  const settings = readSettings(context)

  // Whoever names a preset wants no interview.
  const named = await presetFromOptions(context, settings, options)
  const interview = { ...context, prompter: named || options.yes ? undefined : context.prompter }
  const preset = named ?? (await askPreset(interview, settings, options))
  assertFeaturesFit(preset)
  const manager = options.packageManager ?? (await chooseManager(interview, settings, root))
  const { registry, proxy, dryRun, yes, install, onConflict } = options
  const packages = await createPackages(context, { manager, root, registry, proxy })

  const plugins = Object.entries(preset.plugins).map(
    ([id, { version, prompts, ...answers }]) => [id, { version, prompts, answers }] as const,
  )
  const change = await createProject(context, {
    root,
    name,
    plugins: Object.fromEntries(plugins),
    useConfigFiles: preset.useConfigFiles ?? true,
    bare: options.bare ?? preset.bare ?? false,
    packages,
    files: packages.settingsFiles(),
    existing: options.force ? 'force' : options.merge ? 'merge' : undefined,
    command: `create ${name}`,
    dryRun,
    yes,
    install,
    onConflict,
  })
  if (change.cancelled) throw cancelledError()
  const result = { ...change, name, packageManager: manager }
  if (dryRun) return { ...result, git: 'skipped' }

  const paths = [...change.changes.map(({ path }) => path), '.tool', ...packages.lockfiles()]
  const git = await startRepository(context, root, { paths, git: options.git })
  context.logger.success(`Created ${colors.bold(name)} in ${root}`)
  if (!options.skipGetStarted) {
    const steps = nextSteps(context.cwd, change, manager).map((step) => `  ${colors.cyan(step)}`)
    context.logger.log(['', 'Get started:', '', ...steps, ''].join('\n'))
  }
  return { ...result, git }
}
