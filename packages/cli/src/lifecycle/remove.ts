import { lastCommand, type Message } from '@tool/generator-api/internal'
import { expandPluginId, findPluginId, toShortId } from '@tool/shared-utils'
import { unchanged, type ChangeResult, type ProjectOptions } from '../change/change-options.ts'
import type { Context } from '../context.ts'
import { isAddable } from '../plugins/plugin-spec.ts'
import { specIn } from '../project/spec-in.ts'
import { changePlugins } from './change-plugins.ts'
import { conclude } from './conclude.ts'
import { openProject, requirePlugin, type Project } from './open-project.ts'

/** The packages that cannot do without `id`, apart from those that are leaving. */
function dependantsOf(
  { ledger, roster, plugins }: Project,
  id: string,
  leaving: readonly string[],
) {
  const all = [...new Set([...plugins, ...Object.keys(roster.packages)])]
  return all.filter((other) => {
    const required = ledger.plugins[other]?.requires ?? []
    const needs = [
      ...required.map((name) => findPluginId(name, all)),
      ...(roster.packages[other]?.needs ?? []),
    ]
    return other !== id && !leaving.includes(other) && needs.includes(id)
  })
}

/** `id`, and everything that was only there for its sake. */
function withUnneeded(project: Project, id: string): string[] {
  const { packages } = project.roster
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
    const { packages } = project.roster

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
    return conclude(context, result, `Removed ${plugins.map(toShortId).join(', ')}.`)
  })
}
