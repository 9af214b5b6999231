import type { Context } from '../context.ts'
import { cancelledError } from '../errors/cancelled-error.ts'
import { assertFeaturesFit } from '../features/choose-features.ts'
import { withCheckout } from '../git/with-checkout.ts'
import { offerMirror } from '../mirrors/offer-mirror.ts'
import { createPackages } from '../package-managers/packages.ts'
import { admitRemotePreset, type LoadedPreset } from '../presets/preset-folder.ts'
import { readSettings } from '../settings/settings.ts'
import { assertManager, chooseManager } from './choose-manager.ts'
import { askPreset, presetFromOptions } from './choose-preset.ts'
import { assertOptionsFit, type CreateOptions } from './create-options.ts'
import { createProject } from './create-project.ts'
import { finishProject, type CreateResult } from './finish-project.ts'
import { resolveTarget } from './resolve-target.ts'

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

  // Whoever names a preset wants no interview.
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
      createFrom(await admitRemotePreset(context, checkout, options)),
    )
  }
  if (options.clone) context.logger.warn('--clone applies to a remote preset only.')
  return createFrom(named ?? { preset: await askPreset(interview, settings, options) })
}
