import type { Answers, Tree } from '@tool/generator-api'
import {
  CLI_ID,
  extendPackage,
  loadGenerator,
  loadMigrator,
  planChange,
  readTreeManifest,
  SERVICE_ID,
  toTarget,
  writeJson,
} from '@tool/generator-api/internal'
import type { ChangeRequest, Message, Migration, Plan, Target } from '@tool/generator-api/internal'
import { hostOf, toShortId } from '@tool/shared-utils'
import validRange from 'semver/ranges/valid.js'
import { fetchPlugin, fetchRequired } from '../plugins/fetch-plugin.ts'
import { withHost } from '../plugins/hosted-plugins.ts'
import { packPathOf } from '../plugins/packs.ts'
import { installedSource, type PluginSource } from '../plugins/plugin-source.ts'
import { parsePluginSpec } from '../plugins/plugin-spec.ts'
import { assertVersionsFit } from '../plugins/service-version.ts'
import { CLI_VERSION } from '../system/cli-version.ts'
import { DEPENDENCY_FIELDS, isNewer, specIn } from '../system/dependency-specs.ts'
import { applyChange, type Change } from './apply-change.ts'
import type { ChangeResult, ProjectOptions } from './change-options.ts'
import { cliTarget } from './cli-generator.ts'
import { addManagedPackage, needsOf, readManagedPackages } from './managed-packages.ts'
import type { Project } from './open-project.ts'
import { allowHostedPeerConflicts } from './peer-conflicts.ts'

export interface IncomingPlugin {
  source: PluginSource
  answers?: Answers
  /** Asks the recorded questions again. */
  askAgain?: boolean
  /** Only the package changes: a plugin whose generator never ran here does not start now. */
  packageOnly?: boolean
}

/** The code of a plugin that package.json lists: as installed, or else fetched. */
export async function listedSource(
  { fetcher, manifest }: Project,
  id: string,
): Promise<PluginSource> {
  const spec = specIn(manifest, id)
  const source = installedSource(fetcher, manifest, id)
  if (source) return source
  const fetched = await fetchPlugin(fetcher, parsePluginSpec(id, fetcher.root, spec))
  return { ...fetched, spec: spec ?? fetched.spec }
}

/** The version whose changes the project has. */
export const currentVersion = ({ ledger, installed }: Project, id: string): string | undefined =>
  ledger.plugins[id]?.version ?? installed.get(id)

/** Checks the service's version against the incoming plugins and, if it changes, the installed ones. */
async function assertIncomingFit(project: Project, arriving: readonly PluginSource[]) {
  const { fetcher, manifest, installed, plugins } = project
  const isArriving = (id: string): boolean => arriving.some((source) => source.id === id)
  const others = isArriving(SERVICE_ID) ? plugins.filter((id) => !isArriving(id)) : []
  const staying = others.flatMap((id) => installedSource(fetcher, manifest, id) ?? [])
  const bringsService =
    !specIn(manifest, SERVICE_ID) &&
    arriving.some((source) => needsOf(fetcher, source).includes(SERVICE_ID))
  const first = bringsService
    ? [await fetchPlugin(fetcher, parsePluginSpec(SERVICE_ID, fetcher.root))]
    : []
  const present = installed.get(SERVICE_ID) ?? currentVersion(project, SERVICE_ID)
  assertVersionsFit([...arriving, ...staying, ...first], present)
}

/** Adds plugins and what they require to the managed packages, asks their prompts and loads their code. */
export async function preparePlugins(
  project: Project,
  incoming: readonly IncomingPlugin[],
  options: ProjectOptions,
): Promise<Required<Pick<PluginChange, 'targets' | 'migrations' | 'messages' | 'plugins'>>> {
  const { fetcher, managed, manifest, ledger, session } = project
  const chosen = incoming.map(({ source }) => source)
  const required = await fetchRequired(fetcher, chosen, project.plugins)
  await assertIncomingFit(project, [...chosen, ...required])
  for (const source of [...chosen, ...required]) {
    const isUsers = !managed.packages[source.id] && specIn(manifest, source.id) === source.spec
    const implied = required.includes(source) || managed.packages[source.id]?.implied
    if (!isUsers) await addManagedPackage(fetcher, managed, manifest, source, implied)
  }

  const all: IncomingPlugin[] = [...incoming, ...required.map((source) => ({ source }))]
  // The service's starter files are only for a project that has no build script yet.
  const gainsService = managed.packages[SERVICE_ID] && !specIn(manifest, SERVICE_ID)
  if (gainsService && !manifest.scripts?.build) {
    all.push({ source: await fetchPlugin(fetcher, parsePluginSpec(SERVICE_ID, fetcher.root)) })
  }

  // A plugin may have a prompt with the name of this flag.
  const flags = options.latest ? { latest: true } : {}
  const targets: Target[] = []
  const migrations: Migration[] = []
  const prompter = options.yes ? undefined : session.context.prompter
  for (const { source: fetched, answers: given, askAgain, packageOnly } of all) {
    const source = await withHost(fetcher, fetched)
    const { id, version } = source
    const previous = ledger.plugins[id]
    const interview = { manifest, given, flags, previous, askAgain, prompter }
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

export interface PluginChange
  extends
    Pick<ChangeRequest, 'targets' | 'remove' | 'migrations'>,
    Pick<Change, 'command' | 'plugins' | 'fallback' | 'mustInstall'> {
  messages?: Message[]
}

/**
 * The user asked for these packages by name, so their own edit of those lines in package.json,
 * such as an `npm update`, gives way.
 */
function enforceSpecs(
  { manifest, ledger, managed }: Project,
  change: PluginChange,
  tree: Tree,
): void {
  const recorded = readManagedPackages(ledger).packages
  for (const id of new Set([...change.plugins, ...(change.remove ?? [])])) {
    const present = specIn(manifest, id)
    const wanted = change.remove?.includes(id) ? null : managed.packages[id]?.spec
    if (wanted === undefined || present === recorded[id]?.spec) continue
    const fields = wanted ? ['devDependencies'] : DEPENDENCY_FIELDS
    const edit = Object.fromEntries(fields.map((field) => [field, { [id]: wanted }]))
    const options = { prune: true, forceOverwrite: true }
    writeJson(tree, 'package.json', extendPackage(readTreeManifest(tree), edit, options).manifest)
  }
}

/** Plans a change to a project's plugins, with `project.managed` as it now is. */
export async function planPlugins(project: Project, change: PluginChange): Promise<Plan> {
  const { session, manifest, ledger, managed, fetcher } = project
  const managesPackages = managed.created !== undefined || Object.keys(managed.packages).length > 0
  const installed = new Map(project.installed)
  for (const id of Object.keys(managed.packages)) {
    const pack = fetcher.packs?.get(id)
    if (pack && pack.spec === managed.packages[id]?.spec) installed.set(id, pack.version)
  }

  async function load(id: string): ReturnType<ChangeRequest['loadGenerator']> {
    try {
      const source = installedSource(fetcher, manifest, id)
      return source && (await loadGenerator(await withHost(fetcher, source)))
    } catch {
      // A plugin that no longer loads must not block work on the others. Its recorded changes are used.
      return undefined
    }
  }
  // A folder, tarball or branch can change under the same version, as it does for a plugin's author.
  function loadsRecordedCode(id: string): boolean {
    const spec = specIn(manifest, id) ?? ''
    if (!spec || hostOf(id)) return false
    if (packPathOf(spec)) return spec === readManagedPackages(ledger).packages[id]?.spec
    return validRange(spec) !== null && project.installed.get(id) === ledger.plugins[id]?.version
  }
  const plan = await planChange({
    root: session.root,
    disk: session.disk,
    ledger,
    cliVersion: CLI_VERSION,
    invoking: true,
    installed,
    targets: [...(managesPackages ? [cliTarget(managed)] : []), ...(change.targets ?? [])],
    remove: [...(managesPackages ? [] : [CLI_ID]), ...(change.remove ?? [])],
    migrations: change.migrations,
    loadGenerator: load,
    loadsRecordedCode,
    prepare: (tree) => enforceSpecs(project, change, tree),
  })
  plan.messages.unshift(...(change.messages ?? []))
  return plan
}

export async function changePlugins(
  project: Project,
  change: PluginChange,
  options: ProjectOptions,
): Promise<ChangeResult> {
  const plan = await planPlugins(project, change)
  const { session, fetcher } = project
  const packages = allowHostedPeerConflicts(session.root, fetcher.packages, plan, change.plugins)
  return applyChange(session, { ...change, plan, packages, testedSet: fetcher }, options)
}
