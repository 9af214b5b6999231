import type { Answers } from '@tool/generator-api'
import { loadMigrator, SERVICE_ID, toTarget } from '@tool/generator-api/internal'
import type { Migration, Target } from '@tool/generator-api/internal'
import { toShortId } from '@tool/shared-utils'
import type { ProjectOptions } from '../change/change-options.ts'
import { enrol, needsOf } from '../change/roster.ts'
import { fetchPlugin } from '../plugins/fetch-plugin.ts'
import { fetchRequired } from '../plugins/fetch-required.ts'
import { isNewer } from '../plugins/is-newer.ts'
import { installedSource, type PluginSource } from '../plugins/plugin-source.ts'
import { parsePluginSpec } from '../plugins/plugin-spec.ts'
import { assertVersionsFit } from '../plugins/service-version.ts'
import { withHost } from '../plugins/with-host.ts'
import { specIn } from '../project/spec-in.ts'
import type { PluginChange } from './change-plugins.ts'
import type { Project } from './open-project.ts'

export interface Arrival {
  source: PluginSource
  answers?: Answers
  /** Asks the recorded questions again. */
  askAgain?: boolean
  /** Only the package changes: a plugin whose generator never ran here does not start now. */
  packageOnly?: boolean
}

/** The code of a plugin that package.json lists: as installed, or else fetched. */
export async function listedSource(
  { supply, manifest }: Project,
  id: string,
): Promise<PluginSource> {
  const spec = specIn(manifest, id)
  const source = installedSource(supply, manifest, id)
  if (source) return source
  const fetched = await fetchPlugin(supply, parsePluginSpec(id, supply.root, spec))
  return { ...fetched, spec: spec ?? fetched.spec }
}

/** The version whose changes the project has. */
export const currentVersion = ({ ledger, installed }: Project, id: string): string | undefined =>
  ledger.plugins[id]?.version ?? installed.get(id)

/** A new service must also suit the plugins that stay, and a first one the plugins that bring it. */
async function assertArrivalsFit(project: Project, arriving: readonly PluginSource[]) {
  const { supply, manifest, installed, plugins } = project
  const isArriving = (id: string): boolean => arriving.some((source) => source.id === id)
  const others = isArriving(SERVICE_ID) ? plugins.filter((id) => !isArriving(id)) : []
  const staying = others.flatMap((id) => installedSource(supply, manifest, id) ?? [])
  const bringsService =
    !specIn(manifest, SERVICE_ID) &&
    arriving.some((source) => needsOf(supply, source).includes(SERVICE_ID))
  const first = bringsService
    ? [await fetchPlugin(supply, parsePluginSpec(SERVICE_ID, supply.root))]
    : []
  const present = installed.get(SERVICE_ID) ?? currentVersion(project, SERVICE_ID)
  assertVersionsFit([...arriving, ...staying, ...first], present)
}

/** Enrols plugins with all that they require, asks their prompts, and loads their code. */
export async function bringIn(
  project: Project,
  arrivals: readonly Arrival[],
  options: ProjectOptions,
): Promise<Required<Pick<PluginChange, 'targets' | 'migrations' | 'messages' | 'plugins'>>> {
  const { supply, roster, manifest, ledger, session } = project
  const chosen = arrivals.map(({ source }) => source)
  const required = await fetchRequired(supply, chosen, project.plugins)
  await assertArrivalsFit(project, [...chosen, ...required])
  for (const source of [...chosen, ...required]) {
    const isUsers = !roster.packages[source.id] && specIn(manifest, source.id) === source.spec
    const implied = required.includes(source) || roster.packages[source.id]?.implied
    if (!isUsers) await enrol(supply, roster, manifest, source, implied)
  }

  const all: Arrival[] = [...arrivals, ...required.map((source) => ({ source }))]
  // The skeleton is for a project that nothing builds yet. Any other keeps its own set-up.
  const gainsService = roster.packages[SERVICE_ID] && !specIn(manifest, SERVICE_ID)
  if (gainsService && !manifest.scripts?.build) {
    all.push({ source: await fetchPlugin(supply, parsePluginSpec(SERVICE_ID, supply.root)) })
  }

  const targets: Target[] = []
  const migrations: Migration[] = []
  const prompter = options.yes ? undefined : session.context.prompter
  for (const { source: fetched, answers: given, askAgain, packageOnly } of all) {
    const source = await withHost(supply, fetched)
    const { id, version } = source
    const previous = ledger.plugins[id]
    const interview = { manifest, given, previous, askAgain, prompter }
    const target = packageOnly ? undefined : await toTarget(source, interview)
    if (target) targets.push(target)
    const fromVersion = currentVersion(project, id) ?? version
    const migrator = isNewer(version, fromVersion) ? await loadMigrator(source) : undefined
    if (migrator) migrations.push({ id, fromVersion, answers: target?.answers ?? {}, migrator })
  }
  const messages = required.map(({ id }) => ({
    level: 'info' as const,
    text: `${toShortId(id)} comes too, because it is required.`,
  }))
  return { targets, migrations, messages, plugins: [...chosen, ...required].map(({ id }) => id) }
}
