import type { Tree } from '@tool/generator-api'
import {
  CLI_ID,
  extendPackage,
  loadGenerator,
  planChange,
  readTreeManifest,
  writeJson,
} from '@tool/generator-api/internal'
import type { ChangeRequest, Message, Plan } from '@tool/generator-api/internal'
import { hostOf } from '@tool/shared-utils'
import validRange from 'semver/ranges/valid.js'
import { carryOut, type Change } from '../change/carry-out.ts'
import type { ChangeResult, ProjectOptions } from '../change/change-options.ts'
import { rosterTarget } from '../change/roster-target.ts'
import { readRoster } from '../change/roster.ts'
import { CLI_VERSION } from '../cli-version.ts'
import { forgiveGuests } from '../plugins/forgive-guests.ts'
import { packPathOf } from '../plugins/packs.ts'
import { installedSource } from '../plugins/plugin-source.ts'
import { withHost } from '../plugins/with-host.ts'
import { DEPENDENCY_FIELDS, specIn } from '../project/spec-in.ts'
import type { Project } from './open-project.ts'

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
  { manifest, ledger, roster }: Project,
  change: PluginChange,
  tree: Tree,
): void {
  const recorded = readRoster(ledger).packages
  for (const id of new Set([...change.plugins, ...(change.remove ?? [])])) {
    const present = specIn(manifest, id)
    const wanted = change.remove?.includes(id) ? null : roster.packages[id]?.spec
    if (wanted === undefined || present === recorded[id]?.spec) continue
    const fields = wanted ? ['devDependencies'] : DEPENDENCY_FIELDS
    const edit = Object.fromEntries(fields.map((field) => [field, { [id]: wanted }]))
    const options = { prune: true, forceOverwrite: true }
    writeJson(tree, 'package.json', extendPackage(readTreeManifest(tree), edit, options).manifest)
  }
}

/** Plans a change to a project's plugins, with `project.roster` as it now is. */
export async function planPlugins(project: Project, change: PluginChange): Promise<Plan> {
  const { session, manifest, ledger, roster, supply } = project
  const hasRoster = roster.created !== undefined || Object.keys(roster.packages).length > 0
  const installed = new Map(project.installed)
  for (const id of Object.keys(roster.packages)) {
    const pack = supply.packs?.get(id)
    if (pack && pack.spec === roster.packages[id]?.spec) installed.set(id, pack.version)
  }

  async function load(id: string): ReturnType<ChangeRequest['loadGenerator']> {
    try {
      const source = installedSource(supply, manifest, id)
      return source && (await loadGenerator(await withHost(supply, source)))
    } catch {
      // A plugin that no longer loads must not block work on the others. Its record stands in.
      return undefined
    }
  }
  // A folder, tarball or branch can change under the same version, as it does for a plugin's author.
  function loadsRecordedCode(id: string): boolean {
    const spec = specIn(manifest, id) ?? ''
    if (!spec || hostOf(id)) return false
    if (packPathOf(spec)) return spec === readRoster(ledger).packages[id]?.spec
    return validRange(spec) !== null && project.installed.get(id) === ledger.plugins[id]?.version
  }
  const plan = await planChange({
    root: session.root,
    disk: session.disk,
    ledger,
    cliVersion: CLI_VERSION,
    invoking: true,
    installed,
    targets: [...(hasRoster ? [rosterTarget(roster)] : []), ...(change.targets ?? [])],
    remove: [...(hasRoster ? [] : [CLI_ID]), ...(change.remove ?? [])],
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
  const { session, supply } = project
  const packages = forgiveGuests(session.root, supply.packages, plan, change.plugins)
  return carryOut(session, { ...change, plan, packages, testedSet: supply }, options)
}
