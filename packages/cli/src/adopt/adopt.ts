import type { Message } from '@tool/generator-api/internal'
import { readManifest, type PackageManager } from '@tool/shared-utils'
import { carryOut } from '../change/carry-out.ts'
import { unchanged, type ChangeResult, type ProjectOptions } from '../change/change-options.ts'
import type { Aftermath, FurtherSteps } from '../change/run-transaction.ts'
import type { Context } from '../context.ts'
import { bringIn } from '../lifecycle/bring-in.ts'
import { planPlugins, type PluginChange } from '../lifecycle/change-plugins.ts'
import { openProject, type Project } from '../lifecycle/open-project.ts'
import { forgivePeers } from '../package-managers/forgive-peers.ts'
import { keepLegacyPeers } from '../package-managers/keep-legacy-peers.ts'
import { fetchPlugin } from '../plugins/fetch-plugin.ts'
import { parsePluginSpec } from '../plugins/plugin-spec.ts'
import { specIn } from '../project/spec-in.ts'
import { detectToolchain, nothingToAdopt, TOOLCHAINS, type Toolchain } from './detect-toolchain.ts'
import { listLosses, printAdoption } from './print-adoption.ts'
import { readBuildScript } from './read-build-script.ts'
import { RSPACK_ID, settleEngine, type Verdict } from './settle-engine.ts'
import type { EngineName } from './try-build.ts'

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

/** The packages all arrive, but only the compatibility plugin may touch the project's files. */
async function bringInToolchain(
  project: Project,
  { plugin }: Toolchain,
  options: AdoptOptions,
): Promise<PluginChange> {
  const { supply, installed } = project
  const arrivals = []
  for (const id of options.engine === 'webpack' ? [plugin] : [plugin, RSPACK_ID]) {
    arrivals.push({ source: await fetchPlugin(supply, parsePluginSpec(id, supply.root)) })
  }
  const { plugins, targets } = await bringIn(project, arrivals, { ...options, yes: true })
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
  const change = await bringInToolchain(project, toolchain, options)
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
  const packages = forgivePeers(project.supply.packages, () => (hasPeerConflict = true))
  const engines: EngineName[] = options.engine ? [options.engine] : ['rspack', 'webpack']
  let verdict: Verdict | undefined
  async function verify(steps: FurtherSteps): Promise<Aftermath> {
    if (options.trial !== false) verdict = await settleEngine(project, engines, steps)
    const parts = [verdict, hasPeerConflict ? keepLegacyPeers(session.root, steps) : undefined]
    return {
      changes: parts.flatMap((part) => part?.changes ?? []),
      messages: withoutWarnings(parts.flatMap((part) => part?.messages ?? [])).filter(
        ({ text }) => !plan.messages.some((said) => said.text === text),
      ),
    }
  }

  const work = { ...change, plan, packages, verify, caveat, testedSet: project.supply }
  const result = await carryOut(session, work, options)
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
    const { manifest, session, supply, ledger } = project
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
      printAdoption(context.logger, result, `${supply.packages.manager} run ${script}`)
    }
    return result
  })
}
