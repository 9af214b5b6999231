import { SERVICE_ID } from '@tool/generator-api/internal'
import { codeOf, isOfficial, messageOf } from '@tool/shared-utils'
import validRange from 'semver/ranges/valid.js'
import type { ProjectOptions } from '../changes/change-options.ts'
import { currentVersion, listedSource } from '../changes/change-plugins.ts'
import { openProject, type Project } from '../changes/open-project.ts'
import { fetchPlugin } from '../plugins/fetch-plugin.ts'
import { packPathOf } from '../plugins/packs.ts'
import type { PluginSource } from '../plugins/plugin-source.ts'
import { parsePluginSpec } from '../plugins/plugin-spec.ts'
import type { Context } from '../system/context.ts'
import { isNewer, specIn } from '../system/dependency-specs.ts'
import { formatTable } from '../system/format-text.ts'

/** The service and the plugins that package.json lists. */
function upgradable({ manifest, plugins }: Project): string[] {
  return [SERVICE_ID, ...plugins].filter((id) => specIn(manifest, id))
}

/** Where newer versions of a package come from. */
function originOf(project: Project, id: string): 'pack' | 'registry' | 'location' | 'installed' {
  const spec = specIn(project.manifest, id) ?? ''
  if (isOfficial(id) && project.fetcher.packs?.has(id)) return 'pack'
  if (/^(workspace|catalog|npm|portal|patch):/.test(spec)) return 'installed'
  if (isOfficial(id) && project.fetcher.packs) return 'installed'
  const isRegistry = packPathOf(spec) || validRange(spec) || /^[\w.-]+$/.test(spec)
  return isRegistry ? 'registry' : 'location'
}

/** The newest version of a package, from where the project got it. A range keeps its style. */
export async function newestSource(project: Project, id: string): Promise<PluginSource> {
  const { fetcher, manifest } = project
  const spec = specIn(manifest, id) ?? ''
  const origin = originOf(project, id)
  if (origin === 'installed') return listedSource(project, id)
  const isLocation = origin === 'location'
  const source = await fetchPlugin(
    fetcher,
    parsePluginSpec(id, fetcher.root, isLocation ? spec : undefined),
  )
  const style = origin === 'registry' ? /^(~?)\d+\.\d+\.\d+\S*$/.exec(spec)?.[1] : undefined
  if (isLocation) return { ...source, spec }
  return style === undefined ? source : { ...source, spec: style + source.version }
}

/** A package that has a newer version. */
export interface OutdatedPackage {
  /** The full package name. */
  name: string
  /** The version whose changes the project has. */
  current?: string
  /** The newest version, where the project got it from. */
  latest: string
}

/** What `tool outdated --json` prints. */
export interface OutdatedResult {
  /** The packages that have a newer version. */
  outdated: OutdatedPackage[]
  /** The packages whose newest version could not be found out. */
  failed: { name: string; message: string }[]
}

/** Whether `latest` is worth moving to. Two packs of one version can differ. */
export function isBehind(project: Project, id: string, latest: string): boolean {
  const current = currentVersion(project, id)
  const spec = specIn(project.manifest, id)
  const pack = project.fetcher.packs?.get(id)
  const isOtherBuild = pack && packPathOf(spec) && pack.spec !== spec && latest === current
  return current === undefined || isNewer(latest, current) || Boolean(isOtherBuild)
}

async function latestOf(project: Project, id: string): Promise<string> {
  const origin = originOf(project, id)
  if (origin === 'registry') return project.fetcher.packages.latest(id)
  const pack = origin === 'pack' ? project.fetcher.packs?.get(id) : undefined
  return (pack ?? (await newestSource(project, id))).version
}

export async function findOutdated(project: Project): Promise<OutdatedResult> {
  const ids = upgradable(project)
  const answers = await Promise.allSettled(ids.map((id) => latestOf(project, id)))
  const result: OutdatedResult = { outdated: [], failed: [] }
  answers.forEach((answer, index) => {
    const name = ids[index] ?? ''
    if (answer.status === 'rejected') {
      if (codeOf(answer.reason) === 'CANCELLED') throw answer.reason
      result.failed.push({ name, message: messageOf(answer.reason) })
    } else if (isBehind(project, name, answer.value)) {
      result.outdated.push({ name, current: currentVersion(project, name), latest: answer.value })
    }
  })
  return result
}

/** Lists the plugins, and the service, that have a newer version. */
export function outdated(
  context: Context,
  { registry }: Pick<ProjectOptions, 'registry'> = {},
): Promise<OutdatedResult> {
  const { logger } = context
  return openProject(context, { registry, dryRun: true, readsOnly: true }, async (project) => {
    const result = await findOutdated(project)
    for (const { name, message } of result.failed)
      logger.warn(`Could not check ${name}. ${message}`)
    const rows = result.outdated.map(({ name, current = 'not installed', latest }) => [
      name,
      current,
      latest === current ? `${latest} (another build)` : latest,
    ])
    if (rows.length > 0) {
      logger.log(formatTable(['Package', 'Current', 'Latest'], rows))
      logger.log('\nRun "tool upgrade <plugin>" or "tool upgrade --all".')
    } else if (result.failed.length === 0) logger.success('Everything is up to date.')
    return result
  })
}
