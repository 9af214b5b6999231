import { lastCommand, type Message } from '@tool/generator-api/internal'
import { expandPluginId, findPluginId, toShortId } from '@tool/shared-utils'
import { reportSuccess, unchanged } from '../changes/change-options.ts'
import type { ChangeResult, ProjectOptions } from '../changes/change-options.ts'
import { changePlugins } from '../changes/change-plugins.ts'
import { openProject, requirePlugin, type Project } from '../changes/open-project.ts'
import { isAddable } from '../plugins/plugin-spec.ts'
import type { Context } from '../system/context.ts'
import { specIn } from '../system/dependency-specs.ts'

/** The packages that cannot do without `id`, apart from those that are leaving. */
function dependantsOf(
  { ledger, managed, plugins }: Project,
  id: string,
  leaving: readonly string[],
) {
  const all = [...new Set([...plugins, ...Object.keys(managed.packages)])]
  return all.filter((other) => {
    const required = ledger.plugins[other]?.requires ?? []
    const needs = [
      ...required.map((name) => findPluginId(name, all)),
      ...(managed.packages[other]?.needs ?? []),
    ]
    return other !== id && !leaving.includes(other) && needs.includes(id)
  })
}

/** `id`, and the packages that were only added because it needs them. */
function withUnneeded(project: Project, id: string): string[] {
  const { packages } = project.managed
  const leaving = [id]
  const isUnneeded = (other: string): boolean =>
    !leaving.includes(other) &&
    packages[other]?.implied === true &&
    dependantsOf(project, other, leaving).length === 0
  for (let next; (next = Object.keys(packages).find(isUnneeded));) leaving.push(next)
  return leaving
}

function wasJustRemoved({ session, plugins }: Project, plugin: string): boolean {
  const command = lastCommand(session.root)?.journal.command
  const isLast = expandPluginId(plugin).some((id) => command === `remove ${toShortId(id)}`)
  return isLast && !findPluginId(plugin, plugins)
}

/** Takes out a plugin with its files, code, config and dependencies. The user's edits stay. */
export function remove(
  context: Context,
  plugin: string,
  options: ProjectOptions = {},
): Promise<ChangeResult> {
  return openProject(context, options, async (project) => {
    if (wasJustRemoved(project, plugin)) {
      context.logger.info(`${plugin} is removed already.`)
      return unchanged(project.session.root, options)
    }
    const id = requirePlugin(project, plugin)
    const name = toShortId(id)
    const command = `remove ${name}`
    const { packages } = project.managed

    const dependants = dependantsOf(project, id, []).map(toShortId).join(' and ')
    if (dependants) {
      const spec = specIn(project.manifest, id)
      if (spec) packages[id] = { spec, ...packages[id], implied: true }
      const text = `Kept ${name}, which ${dependants} still needs. It goes when nothing needs it.`
      const messages: Message[] = [{ level: 'warn', text }]
      return changePlugins(project, { command, plugins: [], messages }, options)
    }

    const leaving = withUnneeded(project, id)
    for (const other of leaving) delete packages[other]
    const plugins = leaving.filter(isAddable)
    const change = { command, plugins, remove: leaving, fallback: 'mine' as const }
    const result = await changePlugins(project, change, options)
    return reportSuccess(context, result, `Removed ${plugins.map(toShortId).join(', ')}.`)
  })
}
