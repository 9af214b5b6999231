import { SERVICE_ID } from '@tool/generator-api/internal'
import { findPackageDir, isPluginId, readManifest, ToolError, toShortId } from '@tool/shared-utils'
import { unchanged, type ChangeResult } from '../change/change-options.ts'
import type { Context } from '../context.ts'
import { usageError } from '../errors/usage-error.ts'
import { fetchPlugin } from '../plugins/fetch-plugin.ts'
import type { PluginSource } from '../plugins/plugin-source.ts'
import { parsePluginSpec } from '../plugins/plugin-spec.ts'
import { specIn } from '../project/spec-in.ts'
import type { AddOptions } from './add.ts'
import { bringIn, currentVersion } from './bring-in.ts'
import { changePlugins } from './change-plugins.ts'
import { conclude } from './conclude.ts'
import { newestSource } from './newest-source.ts'
import { openProject, requirePlugin, type Project } from './open-project.ts'
import { findOutdated, isBehind } from './outdated.ts'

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
    project.supply,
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
function refreshLibraries({ roster, supply }: Project, ids: readonly string[]): void {
  for (const id of ids.flatMap((upgraded) => roster.packages[upgraded]?.needs ?? [])) {
    const [entry, pack] = [roster.packages[id], supply.packs?.get(id)]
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
    const arrivals = sources.map((source) => ({
      source,
      answers,
      packageOnly: !project.ledger.plugins[source.id],
    }))
    const change = await bringIn(project, arrivals, options)
    refreshLibraries(project, change.plugins)
    const command = `upgrade ${plugin ?? '--all'}`
    const result = await changePlugins(project, { ...change, command, mustInstall: true }, options)

    for (const { id, version } of result.installed ? sources : []) {
      const found = readManifest(findPackageDir(id, root) ?? root)
      if (found?.name !== id || found.version === version) continue
      const advice = `Update it with ${project.supply.packages.manager}.`
      context.logger.warn(`The lockfile still holds ${id} at ${found.version}. ${advice}`)
    }
    return conclude(context, result, `Upgraded ${steps.join(', ')}.`)
  })
}
