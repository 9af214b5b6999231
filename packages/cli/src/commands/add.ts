import { isDeepStrictEqual } from 'node:util'
import type { Answers } from '@tool/generator-api'
import type { Target } from '@tool/generator-api/internal'
import { findPluginId, toShortId } from '@tool/shared-utils'
import { reportSuccess, unchanged } from '../changes/change-options.ts'
import type { ChangeResult, ProjectOptions } from '../changes/change-options.ts'
import { preparePlugins, changePlugins, listedSource } from '../changes/change-plugins.ts'
import { openProject, requirePlugin, type Project } from '../changes/open-project.ts'
import { fetchPlugin } from '../plugins/fetch-plugin.ts'
import type { PluginSource } from '../plugins/plugin-source.ts'
import { parsePluginSpec } from '../plugins/plugin-spec.ts'
import type { Context } from '../system/context.ts'
import { specIn } from '../system/dependency-specs.ts'

/** The flags of `tool add` and `tool invoke`, in camelCase. */
export interface AddOptions extends ProjectOptions {
  /** Answers to the plugin's prompts, by name. */
  answers?: Answers
}

function findSource(project: Project, plugin: string): Promise<PluginSource> {
  const spec = parsePluginSpec(plugin, project.session.context.cwd)
  const listed = project.plugins.filter((id) => specIn(project.manifest, id))
  const id = spec.kind === 'name' && !spec.range ? findPluginId(spec.name, listed) : undefined
  return id ? listedSource(project, id) : fetchPlugin(project.fetcher, spec)
}

function isRecorded({ ledger }: Project, { id, version, answers, secrets = [] }: Target): boolean {
  const record = ledger.plugins[id]
  const given: unknown = JSON.parse(JSON.stringify(answers))
  const hasPassword = secrets.some((name) => answers[name])
  return record?.version === version && !hasPassword && isDeepStrictEqual(record.answers, given)
}

/** Installs a plugin and what it requires, and runs their generators. */
export function add(
  context: Context,
  plugin: string,
  options: AddOptions = {},
): Promise<ChangeResult> {
  return openProject(context, options, async (project) => {
    const source = await findSource(project, plugin)
    const { id, spec } = source
    const name = toShortId(id)
    const change = await preparePlugins(project, [{ source, answers: options.answers }], options)
    const entry = project.managed.packages[id]
    const wasImplied = entry?.implied
    delete entry?.implied

    const targets = change.targets.filter((target) => !isRecorded(project, target))
    if (targets.length === 0 && !wasImplied && specIn(project.manifest, id) === spec) {
      context.logger.info(`The project has ${name} already. "tool invoke ${name}" runs it again.`)
      return { ...unchanged(project.session.root, options), plugins: [id] }
    }
    const result = await changePlugins(
      project,
      { ...change, targets, command: `add ${name}` },
      options,
    )
    return reportSuccess(context, result, `Added ${name}.`)
  })
}

/** Runs an installed plugin's generator again. Earlier answers stand unless new ones are given. */
export function invoke(
  context: Context,
  plugin: string,
  options: AddOptions = {},
): Promise<ChangeResult> {
  return openProject(context, options, async (project) => {
    const source = await listedSource(project, requirePlugin(project, plugin))
    const name = toShortId(source.id)
    const { answers = {} } = options
    const askAgain = Object.keys(answers).length === 0
    const change = await preparePlugins(project, [{ source, answers, askAgain }], options)
    const result = await changePlugins(project, { ...change, command: `invoke ${name}` }, options)
    const isSame = result.changes.length === 0
    return reportSuccess(
      context,
      result,
      `Invoked ${name}.${isSame ? ' No file had to change.' : ''}`,
    )
  })
}
