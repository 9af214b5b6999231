import { SERVICE_ID } from '@tool/generator-api/internal'
import { findPackageDir, isPluginId, readManifest, ToolError, toShortId } from '@tool/shared-utils'
import { reportSuccess, unchanged, type ChangeResult } from '../changes/change-options.ts'
import { preparePlugins, changePlugins, currentVersion } from '../changes/change-plugins.ts'
import { openProject, requirePlugin, type Project } from '../changes/open-project.ts'
import { fetchPlugin } from '../plugins/fetch-plugin.ts'
import type { PluginSource } from '../plugins/plugin-source.ts'
import { parsePluginSpec } from '../plugins/plugin-spec.ts'
import type { Context } from '../system/context.ts'
import { specIn } from '../system/dependency-specs.ts'
import { usageError } from '../system/errors.ts'
import type { AddOptions } from './add.ts'
import { findOutdated, isBehind, newestSource } from './outdated.ts'

/** The flags of `tool upgrade`, in camelCase. */
export interface UpgradeOptions extends AddOptions {
  /** A version, range, tag, folder, tarball or git URL. Default: the newest. */
  to?: string
  /** Upgrades the service and every plugin. */
  all?: boolean
}

const wrongUsage = (message: string): ToolError =>
  usageError(message, 'Run "tool upgrade <plugin> [--to <version>]" or "tool upgrade --all".')

async function chooseOne(project: Project, plugin: string, to?: string): Promise<PluginSource[]> {
  const isService = ['service', SERVICE_ID].includes(plugin) && project.installed.has(SERVICE_ID)
  const id = isService ? SERVICE_ID : requirePlugin(project, plugin)
  if (to === undefined) {
    const source = await newestSource(project, id)
    return isBehind(project, id, source.version) ? [source] : []
  }
  const source = await fetchPlugin(
    project.fetcher,
    parsePluginSpec(id, project.session.context.cwd, to),
  )
  if (source.id !== id) throw wrongUsage(`${to} is ${source.id}, not ${id}.`)
  const isThere = source.version === currentVersion(project, id)
  return isThere && source.spec === specIn(project.manifest, id) ? [] : [source]
}

async function chooseAll(project: Project): Promise<PluginSource[]> {
  const { outdated, failed } = await findOutdated(project)
  if (failed[0]) {
    throw new ToolError(`Could not check ${failed[0].name}. ${failed[0].message}`, {
      code: 'PACKAGE_MANAGER_FAILED',
      hint: 'Nothing was changed. Check your registry, or upgrade the others one by one.',
    })
  }
  const sources: PluginSource[] = []
  for (const { name } of outdated) sources.push(await newestSource(project, name))
  return sources
}

/** The libraries that official packages share move along with them. */
function refreshLibraries({ managed, fetcher }: Project, ids: readonly string[]): void {
  for (const id of ids.flatMap((upgraded) => managed.packages[upgraded]?.needs ?? [])) {
    const [entry, pack] = [managed.packages[id], fetcher.packs?.get(id)]
    if (entry && pack && !isPluginId(id) && id !== SERVICE_ID) entry.spec = pack.spec
  }
}

/** Installs newer versions, runs their migrators, and merges what their templates changed. */
export async function upgrade(
  context: Context,
  plugin?: string,
  options: UpgradeOptions = {},
): Promise<ChangeResult> {
  const { to, all, answers } = options
  if (plugin && all) throw wrongUsage('Give a plugin or --all, not both.')
  if (!plugin && to !== undefined) throw wrongUsage('--to needs a plugin.')
  if (!plugin && !all && !context.prompter) throw wrongUsage('Name a plugin, or pass --all.')

  return openProject(context, options, async (project) => {
    const { root } = project.session
    const sources = await (plugin ? chooseOne(project, plugin, to) : chooseAll(project))
    if (sources.length === 0) {
      context.logger.success(`${plugin ?? 'Everything'} is up to date.`)
      return unchanged(root, options)
    }
    const steps = sources.map(({ id, version }) => {
      const from = currentVersion(project, id)
      return `${toShortId(id)} ${from === version ? 'to another build of' : `from ${from} to`} ${version}`
    })
    const incoming = sources.map((source) => ({
      source,
      answers,
      packageOnly: !project.ledger.plugins[source.id],
    }))
    const change = await preparePlugins(project, incoming, options)
    refreshLibraries(project, change.plugins)
    const command = `upgrade ${plugin ?? '--all'}`
    const result = await changePlugins(project, { ...change, command, mustInstall: true }, options)

    for (const { id, version } of result.installed ? sources : []) {
      const found = readManifest(findPackageDir(id, root) ?? root)
      if (found?.name !== id || found.version === version) continue
      const advice = `Update it with ${project.fetcher.packages.manager}.`
      context.logger.warn(`The lockfile still holds ${id} at ${found.version}. ${advice}`)
    }
    return reportSuccess(context, result, `Upgraded ${steps.join(', ')}.`)
  })
}
