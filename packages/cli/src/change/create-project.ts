import type { Answers } from '@tool/generator-api'
import { emptyLedger, emptyView, planChange, SERVICE_ID } from '@tool/generator-api/internal'
import { PRESET_ID, toTarget } from '@tool/generator-api/internal'
import type { Plan, Target } from '@tool/generator-api/internal'
import { hostOf, isToolError, ToolError } from '@tool/shared-utils'
import type { Context } from '../context.ts'
import { findWorkspace } from '../package-managers/find-workspace.ts'
import type { Packages } from '../package-managers/packages.ts'
import { fetchPlugin } from '../plugins/fetch-plugin.ts'
import { fetchRequired } from '../plugins/fetch-required.ts'
import { forgiveGuests } from '../plugins/forgive-guests.ts'
import { readPacks } from '../plugins/packs.ts'
import type { Supply } from '../plugins/plugin-source.ts'
import { isAddable, parsePluginSpec } from '../plugins/plugin-spec.ts'
import { createStaging } from '../plugins/staging.ts'
import { loadGuest, withHost } from '../plugins/with-host.ts'
import { carryOut } from './carry-out.ts'
import { unchanged, type ChangeResult } from './change-options.ts'
import { fitIntoFolder, type FolderOptions } from './fit-into-folder.ts'
import { CLI_VERSION, rosterTarget } from './roster-target.ts'
import { assertFitsService, enrol, type Roster } from './roster.ts'
import { withProject } from './with-project.ts'

export interface PluginChoice {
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
  /** The package manager's settings, as text by path. */
  files?: Record<string, string>
  /** More fields for package.json. */
  manifest?: Record<string, unknown>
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

async function planProject(context: Context, supply: Supply, project: NewProject): Promise<Plan> {
  const { root, name, useConfigFiles, bare, packages } = project
  const choices = Object.entries<PluginChoice>({ [SERVICE_ID]: {}, ...project.plugins })
  const specs = choices.map(([text, { version }]) => parsePluginSpec(text, context.cwd, version))
  // Every fetch ends before a failure is raised, so that none writes to a folder that is gone.
  const fetches = specs.map((spec) => fetchPlugin(supply, spec))
  await Promise.allSettled(fetches)
  const chosen = await Promise.all(fetches)
  // A preset is never installed or upgraded, so it has no spec and its version means nothing.
  const { presetDir: dir, presetHost: host } = project
  const hosted = host && (await loadGuest(supply, host.id, { id: PRESET_ID, dir }))
  const own = { id: PRESET_ID, dir: dir ?? root, hosted, version: '0.0.0', spec: '', manifest: {} }
  const preset = dir || hosted ? [own] : []
  const sources = [...chosen, ...(await fetchRequired(supply, [...chosen, ...preset], []))]

  const manifest = { name, version: '0.1.0', private: true, ...project.manifest }
  const roster: Roster = {
    packages: {},
    created: { manifest, files: project.files ?? {} },
    inWorkspace: findWorkspace(root) ? true : undefined,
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
    assertFitsService(source, sources[0]?.version)
    await enrol(supply, roster, { devDependencies }, source, choice === undefined)
    const prompter = choice?.prompts ? interview.prompter : undefined
    const asked = { ...interview, given: choice?.answers, prompter }
    const target = await toTarget(await withHost(supply, source), asked).catch(explainOpenQuestion)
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
    targets: [rosterTarget(roster), ...targets.values()],
    loadGenerator: () => Promise.resolve(undefined),
  })
}

/** Plans a project as for an empty folder, fits it into the real one, and installs it. */
export async function createProject(context: Context, project: NewProject): Promise<ChangeResult> {
  const { root, packages, command } = project
  const packs = readPacks(context.packsDir)
  const staging = createStaging(root, packs)
  try {
    const plan = await planProject(context, { root, packs, packages, staging }, project)
    const plugins = Object.keys(plan.ledger.plugins).filter(isAddable)
    return await withProject(context, root, project, async (session) => {
      const changes = await fitIntoFolder(session, plan.changes, project)
      const forgiving = forgiveGuests(root, packages, plan, plugins)
      const change = { command, packages: forgiving, plugins, isNew: true }
      if (changes) return carryOut(session, { ...change, plan: { ...plan, changes } }, project)
      context.logger.info('Nothing was changed.')
      return { ...unchanged(root, project), plugins, cancelled: true }
    })
  } finally {
    staging.dispose()
  }
}
