import type { Answers } from '@tool/generator-api'
import {
  emptyLedger,
  emptyView,
  planChange,
  PRESET_ID,
  SERVICE_ID,
  toTarget,
} from '@tool/generator-api/internal'
import type { Plan, Target } from '@tool/generator-api/internal'
import { hostOf, isToolError, ToolError } from '@tool/shared-utils'
import type { FolderOptions } from '../../changes/change-options.ts'
import { cliTarget } from '../../changes/cli-generator.ts'
import {
  addManagedPackage,
  overridesPlace,
  type ManagedPackages,
} from '../../changes/managed-packages.ts'
import { fetchPlugin, fetchRequired } from '../../plugins/fetch-plugin.ts'
import { loadGuest, withHost } from '../../plugins/hosted-plugins.ts'
import type { Fetcher } from '../../plugins/plugin-source.ts'
import { parsePluginSpec } from '../../plugins/plugin-spec.ts'
import { assertVersionsFit } from '../../plugins/service-version.ts'
import { CLI_VERSION } from '../../system/cli-version.ts'
import type { Context } from '../../system/context.ts'
import { usageError } from '../../system/errors.ts'
import type { Packages } from '../../system/package-managers/package-manager.ts'
import { withDependencies } from './load-preset.ts'

interface PluginChoice {
  version?: string
  answers?: Answers
  /** Asks the prompts that `answers` leaves open. Otherwise their defaults apply. */
  prompts?: boolean
}

export interface NewProject extends FolderOptions {
  root: string
  name: string
  /** By name, folder, tarball or git URL. The service is always added. */
  plugins: Record<string, PluginChoice>
  /** The folder of the preset's own generator and prompts. */
  presetDir?: string
  /** For a preset of another tool: the plugin that runs its code, and that code's answers. */
  presetHost?: { id: string; answers?: Answers }
  useConfigFiles: boolean
  bare: boolean
  packages: Packages
  command: string
}

/** `create` takes no answers as flags, so the usual hint would mislead. */
function explainOpenQuestion(error: unknown): never {
  if (!isToolError(error) || error.code !== 'ANSWER_NEEDED') throw error
  const { code, message, plugin } = error
  const hint =
    plugin === PRESET_ID
      ? 'Run this in a terminal without --yes, or give the prompt a default.'
      : 'Answer it beside the plugin in a preset, or set "prompts": true there and use a terminal.'
  throw new ToolError(message, { code, plugin, hint, usage: true })
}

/** Refuses a plugin that is listed twice, because the answers of one entry would be lost. */
function assertDistinct(sources: readonly { id: string }[]): void {
  const twice = sources.find(({ id }, at) => sources.findIndex((x) => x.id === id) < at)
  if (!twice) return
  throw usageError(`The preset names ${twice.id} twice.`, 'Keep one entry for it.', 'BAD_PRESET')
}

/** Fetches a new project's plugins, asks their prompts, and plans it as for an empty folder. */
export async function planProject(
  context: Context,
  fetcher: Fetcher,
  project: NewProject,
): Promise<Plan> {
  const { root, name, useConfigFiles, bare, packages } = project
  const choices = Object.entries<PluginChoice>({ [SERVICE_ID]: {}, ...project.plugins })
  const specs = choices.map(([text, { version }]) => parsePluginSpec(text, context.cwd, version))
  // Every fetch ends before a failure is raised, so that none writes to a folder that is gone.
  const fetches = specs.map((spec) => fetchPlugin(fetcher, spec))
  await Promise.allSettled(fetches)
  const chosen = await Promise.all(fetches)
  assertDistinct(chosen)
  // A preset is never installed or upgraded, so it has no spec and its version means nothing.
  const { presetDir, presetHost: host } = project
  const dir = presetDir && (await withDependencies(fetcher, presetDir))
  const hosted = host && (await loadGuest(fetcher, host.id, { id: PRESET_ID, dir }))
  const own = { id: PRESET_ID, dir: dir ?? root, hosted, version: '0.0.0', spec: '', manifest: {} }
  const preset = dir || hosted ? [own] : []
  const sources = [...chosen, ...(await fetchRequired(fetcher, [...chosen, ...preset], []))]
  assertVersionsFit(sources)

  const manifest = { name, version: '0.1.0', private: true }
  const managed: ManagedPackages = {
    packages: {},
    created: { manifest, files: packages.settingsFiles() },
    ...overridesPlace(root, packages),
  }
  const devDependencies = Object.fromEntries(sources.map(({ id, spec }) => [id, spec]))
  const targets = new Map<string, Target>()
  const answered: Record<string, Answers> = {}
  const interview = {
    manifest: { ...manifest, devDependencies },
    answered,
    prompter: project.yes ? undefined : context.prompter,
  }
  // A hosted package may word its questions after the answers of the others.
  const rank = ([, { id }]: [number, { id: string }]): number => (hostOf(id) ? 1 : 0)
  for (const [index, source] of [...sources.entries()].sort((a, b) => rank(a) - rank(b))) {
    const choice = choices[index]?.[1]
    await addManagedPackage(fetcher, managed, { devDependencies }, source, choice === undefined)
    const prompter = choice?.prompts ? interview.prompter : undefined
    const asked = { ...interview, given: choice?.answers, prompter }
    const target = await toTarget(await withHost(fetcher, source), asked).catch(explainOpenQuestion)
    targets.set(source.id, target)
    answered[source.id] = target.answers
  }
  for (const source of preset) {
    const asked = { ...interview, given: host?.answers }
    targets.set(source.id, await toTarget(source, asked).catch(explainOpenQuestion))
  }
  return planChange({
    root,
    disk: emptyView,
    ledger: emptyLedger({
      projectName: name,
      packageManager: packages.manager,
      useConfigFiles,
      bare,
    }),
    cliVersion: CLI_VERSION,
    invoking: false,
    targets: [cliTarget(managed), ...targets.values()],
    loadGenerator: () => Promise.resolve(undefined),
  })
}
