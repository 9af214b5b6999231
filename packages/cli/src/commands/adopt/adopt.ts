import type { Message } from '@tool/generator-api/internal'
import { readManifest, type Logger, type PackageManager } from '@tool/shared-utils'
import { applyChange } from '../../changes/apply-change.ts'
import { unchanged, type ChangeResult, type ProjectOptions } from '../../changes/change-options.ts'
import { preparePlugins, planPlugins, type PluginChange } from '../../changes/change-plugins.ts'
import { openProject, type Project } from '../../changes/open-project.ts'
import { allowPeerConflicts, keepLegacyPeers } from '../../changes/peer-conflicts.ts'
import type { LaterChanges, FurtherSteps } from '../../changes/run-transaction.ts'
import { fetchPlugin } from '../../plugins/fetch-plugin.ts'
import { parsePluginSpec } from '../../plugins/plugin-spec.ts'
import type { Context } from '../../system/context.ts'
import { specIn } from '../../system/dependency-specs.ts'
import { detectToolchain, nothingToAdopt, TOOLCHAINS, type Toolchain } from './detect-toolchain.ts'
import { ENGINE_NAMES, readBuildScript, RSPACK_ID, chooseEngine } from './trial-build.ts'
import type { EngineName, Verdict } from './trial-build.ts'

const indent = (text: string, by: string): string => text.replace(/\n(?=.)/g, `\n${by}`)

function listLosses(losses: readonly string[]): string {
  return `Not carried over:\n${losses.map((text) => `  - ${indent(text, '    ')}`).join('\n')}`
}

/** Says which engine the project has and why, and what was left behind. */
function printAdoption(logger: Logger, result: AdoptResult, buildCommand: string): void {
  const { toolchain, engine, tried, fallbackReason, notCarriedOver } = result
  if (fallbackReason) {
    logger.warn(
      `The project stays on webpack, because with Rspack:\n\n  ${indent(fallbackReason, '  ')}\n`,
    )
    logger.info('Once that is solved, "tool add rspack" makes the build faster.')
  }
  if (notCarriedOver.length > 0) logger.warn(listLosses(notCarriedOver))
  else if (tried) logger.info('Nothing was left behind.')
  if (result.dryRun) {
    logger.info('The real run also makes a trial build, which may choose webpack and list more.')
    return
  }
  if (!tried) logger.warn(`No trial build was made. Check the project with "${buildCommand}".`)
  logger.success(
    `Adopted this ${toolchain} project on ${ENGINE_NAMES[engine]}. "tool undo" takes it back.`,
  )
}

/** The flags of `tool adopt`, in camelCase. */
export interface AdoptOptions extends ProjectOptions {
  /** The only engine to try. Default: Rspack, and then webpack. */
  engine?: 'rspack' | 'webpack'
  /** Default: the one that the project uses. */
  packageManager?: PackageManager
  /** Makes a trial build, and takes the change back if that fails. Default: `true`. */
  trial?: boolean
}

/** What `tool adopt --json` prints. */
export interface AdoptResult extends ChangeResult {
  /** `Vue CLI`, `react-scripts` or `build-scripts`. */
  toolchain: string
  /** The engine that the project now builds with. */
  engine: 'rspack' | 'webpack'
  /** Whether a trial build ran. */
  tried: boolean
  /** Rspack's error, if the project fell back to webpack. */
  fallbackReason?: string
  /** What the old toolchain did and the new one does not. */
  notCarriedOver: string[]
}

/** Installs every package, but runs only the generators of the adoption plugin and the engine. */
async function prepareToolchain(
  project: Project,
  { plugin }: Toolchain,
  options: AdoptOptions,
): Promise<PluginChange> {
  const { fetcher, installed } = project
  const incoming = []
  for (const id of options.engine === 'webpack' ? [plugin] : [plugin, RSPACK_ID]) {
    incoming.push({ source: await fetchPlugin(fetcher, parsePluginSpec(id, fetcher.root)) })
  }
  const { plugins, targets } = await preparePlugins(project, incoming, { ...options, yes: true })
  const isChosen = ({ id }: { id: string }): boolean => id === plugin || id === RSPACK_ID
  for (const { id, version } of targets.filter((x) => !isChosen(x))) installed.set(id, version)
  return { command: 'adopt', plugins, targets: targets.filter(isChosen) }
}

async function takeOver(
  project: Project,
  toolchain: Toolchain,
  options: AdoptOptions,
): Promise<AdoptResult> {
  const { session } = project
  const change = await prepareToolchain(project, toolchain, options)
  const plan = await planPlugins(project, change)

  // Warnings are what could not be carried over. The trial build adds to the list.
  const warnings: Message[] = []
  const withoutWarnings = (messages: Message[]): Message[] => {
    warnings.push(...messages.filter(({ level }) => level === 'warn'))
    return messages.filter(({ level }) => level !== 'warn')
  }
  const losses = (): string[] => [...new Set(warnings.map(({ text }) => text))]
  plan.messages = withoutWarnings(plan.messages)
  const caveat = warnings.length > 0 ? listLosses(losses()) : undefined

  let hasPeerConflict = false
  const packages = allowPeerConflicts(project.fetcher.packages, () => (hasPeerConflict = true))
  const engines: EngineName[] = options.engine ? [options.engine] : ['rspack', 'webpack']
  let verdict: Verdict | undefined
  async function verify(steps: FurtherSteps): Promise<LaterChanges> {
    if (options.trial !== false) verdict = await chooseEngine(project, engines, steps)
    const parts = [verdict, hasPeerConflict ? keepLegacyPeers(session.root, steps) : undefined]
    return {
      changes: parts.flatMap((part) => part?.changes ?? []),
      messages: withoutWarnings(parts.flatMap((part) => part?.messages ?? [])).filter(
        ({ text }) => !plan.messages.some((said) => said.text === text),
      ),
    }
  }

  const work = { ...change, plan, packages, verify, caveat, testedSet: project.fetcher }
  const result = await applyChange(session, work, options)
  const { engine = options.engine ?? 'rspack', fallbackReason } = verdict ?? {}
  return {
    ...result,
    plugins: result.plugins.filter((id) => id !== RSPACK_ID || engine === 'rspack'),
    toolchain: toolchain.name,
    engine,
    tried: verdict !== undefined,
    fallbackReason,
    notCarriedOver: losses(),
  }
}

/** Moves a Vue CLI, react-scripts or build-scripts project to the service. No source file changes. */
export async function adopt(context: Context, options: AdoptOptions = {}): Promise<AdoptResult> {
  return openProject(context, options, async (project) => {
    const { manifest, session, fetcher, ledger } = project
    const toolchain = detectToolchain(manifest)
    const adopted = TOOLCHAINS.find(
      ({ plugin }) => specIn(manifest, plugin) && ledger.plugins[plugin],
    )
    if (adopted) {
      context.logger.info(`This ${adopted.name} project is adopted already.`)
      const engine = specIn(manifest, RSPACK_ID) ? 'rspack' : 'webpack'
      const same = { toolchain: adopted.name, engine, tried: false } as const
      return { ...unchanged(session.root, options), ...same, notCarriedOver: [] }
    }
    if (!toolchain) throw nothingToAdopt(session.root, manifest)

    context.logger.info(`This is a ${toolchain.name} project.`)
    const result = await takeOver(project, toolchain, options)
    const { script = 'build' } = readBuildScript(readManifest(session.root) ?? {})
    if (!result.cancelled) {
      printAdoption(context.logger, result, `${fetcher.packages.manager} run ${script}`)
    }
    return result
  })
}
