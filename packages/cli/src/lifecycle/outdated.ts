import { codeOf, messageOf } from '@tool/shared-utils'
import type { ProjectOptions } from '../change/change-options.ts'
import type { Context } from '../context.ts'
import { isNewer } from '../plugins/is-newer.ts'
import { packPathOf } from '../plugins/packs.ts'
import { specIn } from '../project/spec-in.ts'
import { formatTable } from '../terminal/format-table.ts'
import { currentVersion } from './bring-in.ts'
import { newestSource, originOf, upgradable } from './newest-source.ts'
import { openProject, type Project } from './open-project.ts'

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
  const pack = project.supply.packs?.get(id)
  const isOtherBuild = pack && packPathOf(spec) && pack.spec !== spec && latest === current
  return current === undefined || isNewer(latest, current) || Boolean(isOtherBuild)
}

async function latestOf(project: Project, id: string): Promise<string> {
  const origin = originOf(project, id)
  if (origin === 'registry') return project.supply.packages.latest(id)
  const pack = origin === 'pack' ? project.supply.packs?.get(id) : undefined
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
