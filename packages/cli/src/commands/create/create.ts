import { applyChange } from '../../changes/apply-change.ts'
import { unchanged, type ChangeResult } from '../../changes/change-options.ts'
import { fitIntoFolder } from '../../changes/fit-into-folder.ts'
import { allowHostedPeerConflicts } from '../../changes/peer-conflicts.ts'
import { withProject } from '../../changes/with-project.ts'
import { withFetcher } from '../../plugins/plugin-source.ts'
import { isAddable } from '../../plugins/plugin-spec.ts'
import type { Context } from '../../system/context.ts'
import { cancelledError } from '../../system/errors.ts'
import { withCheckout } from '../../system/git/with-checkout.ts'
import { createPackages } from '../../system/package-managers/package-manager.ts'
import { offerMirror } from '../../system/package-managers/registries.ts'
import { readSettings } from '../../system/settings/settings.ts'
import { assertFeaturesFit } from './choose-features.ts'
import { askPreset, presetFromOptions } from './choose-preset.ts'
import { assertManager, chooseManager, resolveTarget } from './choose-target.ts'
import { assertOptionsFit, type CreateOptions } from './create-options.ts'
import { finishProject, type CreateResult } from './finish-project.ts'
import { confirmRemotePreset, type LoadedPreset } from './load-preset.ts'
import { planProject, type NewProject } from './plan-project.ts'

/** Plans a project, fits it into its folder, and installs it. */
export function createProject(context: Context, project: NewProject): Promise<ChangeResult> {
  const { root, packages, command } = project
  return withFetcher(context, root, packages, async (fetcher) => {
    // npm is asked while the plan is made. The others get new settings from that plan.
    const installs = project.install !== false && !project.dryRun && !project.latest
    const asking = installs && packages.manager === 'npm' && packages.policy().catch(() => {})
    const plan = await planProject(context, fetcher, project).finally(() => asking)
    const plugins = Object.keys(plan.ledger.plugins).filter(isAddable)
    return withProject(context, root, project, async (session) => {
      const changes = await fitIntoFolder(session, plan.changes, project)
      const lenient = allowHostedPeerConflicts(root, packages, plan, plugins)
      const change = { command, packages: lenient, plugins, isNew: true, testedSet: fetcher }
      if (changes) return applyChange(session, { ...change, plan: { ...plan, changes } }, project)
      context.logger.info('Nothing was changed.')
      return { ...unchanged(root, project), plugins, cancelled: true }
    })
  })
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
  const { proxy, dryRun, yes, install, latest, onConflict, force, merge } = options

  // With a named preset, no questions are asked.
  const named = await presetFromOptions(context, settings, options)
  const interview = { ...context, prompter: named || yes ? undefined : context.prompter }

  async function createFrom({ preset, codeDir }: LoadedPreset): Promise<CreateResult> {
    assertFeaturesFit(preset)
    const { host, answers, notes = [] } = preset.converted ?? {}
    for (const note of notes) context.logger.warn(note)
    // What the preset's own code writes is meant for the other tool, so the project needs the host.
    const presetHost = host && (codeDir || answers) ? { id: host, answers } : undefined
    const manager = options.packageManager ?? (await chooseManager(interview, settings, root))
    const registry = await offerMirror(context, { ...options, manager, mirrors: settings.mirrors })
    const packages = await createPackages(context, { manager, root, registry, proxy })
    const plugins = Object.entries(preset.plugins).map(
      ([id, { version, prompts, ...answers }]) => [id, { version, prompts, answers }] as const,
    )
    const change = await createProject(context, {
      root,
      name,
      plugins: { ...Object.fromEntries(plugins), ...(presetHost && { [presetHost.id]: {} }) },
      presetDir: codeDir,
      presetHost,
      useConfigFiles: preset.useConfigFiles ?? true,
      bare: options.bare ?? preset.bare ?? false,
      packages,
      force,
      merge,
      command: `create ${name}`,
      dryRun,
      yes,
      install,
      latest,
      onConflict,
    })
    if (change.cancelled) throw cancelledError()
    return finishProject(context, { change, name, packages, scripts: ['serve'] }, options)
  }

  if (named && 'remote' in named) {
    return withCheckout(context, named.remote, options, async (checkout) =>
      createFrom(await confirmRemotePreset(context, checkout, options)),
    )
  }
  if (options.clone) context.logger.warn('--clone applies to a remote preset only.')
  return createFrom(named ?? { preset: await askPreset(interview, settings, options) })
}
