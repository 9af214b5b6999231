import { inspect } from 'node:util'
import { isRecord, ToolError } from '@tool/shared-utils'
import colors from 'picocolors'
import { selectTasks } from '../../../core/chain/tasks.ts'
import { defaultOptions } from '../../../core/config/config-schema.ts'
import { modifyOptions } from '../../../core/plugin-api/create-registrars.ts'
import { callHook } from '../../../core/plugin-api/registry.ts'
import { selectEngine } from '../../../core/plugin-api/select-engine.ts'
import { callAs } from '../../../core/problems/blame.ts'
import type { Project } from '../../../core/project/project.ts'
import type { CommandArgs } from '../../../core/types/commands.ts'
import type { PluginAPI } from '../../../core/types/plugin-api.ts'
import { nameOf, pickValue, splitPath, toJsonValue } from '../config-values.ts'
import { differences, snapshot, valueAt } from './compare-values.ts'
import { describeWrite, type Change, type ValueChange } from './describe-write.ts'
import { journals, type Journal } from './journal.ts'
import { traceTask, type Trace, type Write } from './trace-task.ts'

const NOT_DATA = ['plugins', 'engine', 'chainWebpack', 'configureWebpack']

/**
 * The config keys that each write depends on. Each key is put back to its default in turn: if the
 * step then gives another value, it used the key, directly or not.
 */
function findCauses(
  { registry, options }: Project,
  { task, keys, trace }: { task: string; keys: string[]; trace: Trace },
): Map<Write, string[][]> {
  const defaults = defaultOptions()

  function affected(): Write[] {
    const { outcomes } = traceTask(registry, task, keys, false)
    return trace.writes.filter(({ index, ...write }) => {
      const at = (list: unknown[], inner: string[]) => valueAt(list[index], inner)
      const differs = ({ keys }: { keys: string[] }): boolean =>
        differences(at(trace.outcomes, keys), at(outcomes, keys)).length > 0
      return index < outcomes.length && differences(write.old, write.new).some(differs)
    })
  }

  function affectedWithout(path: string[]): Write[] {
    const saved = { ...options }
    try {
      modifyOptions(options, path, valueAt(defaults, path))
      return affected()
    } catch {
      // A plugin fails without this key, which does not show whether the value depends on it.
      return []
    } finally {
      Object.assign(options, saved)
    }
  }

  // A value such as a time stamp differs on every run, whatever the keys are.
  const unstable = affected()
  const causes = new Map(trace.writes.map((write) => [write, [] as string[][]]))

  function probe(path: string[]): Write[] {
    const value = valueAt(options, path)
    if (differences(valueAt(defaults, path), value).length === 0) return []
    const writes = affectedWithout(path).filter((write) => !unstable.includes(write))
    const children = writes.length > 0 && isRecord(value) ? Object.keys(value) : []
    const explained = children.flatMap((key) => probe([...path, key]))
    for (const write of writes) if (!explained.includes(write)) causes.get(write)?.push(path)
    return writes
  }

  for (const key of Object.keys(options)) if (!NOT_DATA.includes(key)) probe([key])
  for (const [{ step }, paths] of causes) {
    const { option } = step
    if (option && !paths.some(([key]) => key === option)) paths.push([option])
  }
  return causes
}

const isIndex = (key: string): boolean => /^\d+$/.test(key)

/** How a value of one task's config came about. */
interface Explanation {
  task: string
  path: string
  value: unknown
  changes: ValueChange[]
}

/**
 * Replaces each index with the name of the item that ends up there, since items move between steps.
 */
function withNames(config: unknown, keys: string[]): string[] {
  return keys.map((key, at) => {
    const list = valueAt(config, keys.slice(0, at))
    return Array.isArray(list) && isIndex(key) ? nameOf(list[Number(key)], Number(key)) : key
  })
}

/** Explains the value in each selected task. Fails if none ever had it. */
async function explainValue(journal: Journal, path: string): Promise<Explanation[]> {
  const { project } = journal
  const { registry, commandLine } = project
  const keys = splitPath(path)
  selectEngine(project)
  await callHook(registry, 'beforeConfig', { tasks: selectTasks(registry, commandLine.tasks) })
  const runs = selectTasks(registry, commandLine.tasks).map((task) => {
    const named = keys.some(isIndex)
      ? withNames(snapshot(traceTask(registry, task, keys, false).config), keys)
      : keys
    return { task, keys: named, trace: traceTask(registry, task, named) }
  })
  for (const { name, owner, listener } of registry.listeners) {
    if (name !== 'afterConfig') continue
    const step = { owner, via: name }
    const tasks = runs.map(({ task, trace }) => ({ name: task, config: trace.begin(step) }))
    await callAs(owner, () => listener({ tasks } as never))
    runs.forEach(({ trace }, index) => {
      trace.config = tasks[index]?.config ?? trace.config
      trace.end()
    })
  }
  if (runs.every(({ trace }) => trace.writes.length === 0))
    pickValue(snapshot(runs[0]?.trace.config) as object, keys)

  return runs.map((run) => {
    const value = valueAt(snapshot(run.trace.config), run.keys)
    const changes = [...findCauses(project, run)].map(([write, causes]) =>
      describeWrite(journal, write, { keys: run.keys, causes }),
    )
    return { task: run.task, path, value, changes }
  })
}

const show = (value: unknown): string =>
  value === undefined
    ? '(not set)'
    : inspect(value, { depth: 4, breakLength: Infinity, compact: true })

const arrow = (change: Pick<Change, 'old' | 'new'>): string =>
  `${colors.dim(show(change.old))} → ${show(change.new)}`

function author({ by, file, line }: Change): string {
  if (!file) return colors.bold(by)
  const place = line ? `${file}:${line}` : file
  if (by.replace(/^\.\//, '') === file) return colors.bold(place)
  return `${colors.bold(by)} at ${place}`
}

function changeLines(change: ValueChange, index: number): string[] {
  return [
    `\n${index + 1}. ${author(change)} (${change.via})`,
    ...differences(change.old, change.new).map(
      (part) => `   ${part.keys.length > 0 ? `${part.keys.join('.')}: ` : ''}${arrow(part)}`,
    ),
    ...change.from.map(
      (key) => `   from ${colors.cyan(key.key)}, set by ${author(key)}: ${arrow(key)}`,
    ),
  ]
}

function toText({ task, path, value, changes }: Explanation): string {
  // A large value is left out, since the changes below show it.
  const now = show(value).length > 120 ? '' : ` is ${show(value)}`
  const title = `${colors.cyan(path)} in task ${task}${now}`
  return [title, ...changes.flatMap(changeLines)].join('\n')
}

/** JSON would drop a value that is not set, so it is given as `null`. */
const withNulls = (key: string, value: unknown): unknown =>
  value === undefined && ['old', 'new', 'value'].includes(key) ? null : value

/** The path follows `--why`, or is picked in the way that plain `inspect` picks it. */
function pathOf({ why, rule, plugin, _: words }: CommandArgs): string {
  const paths = [
    ...[why, words].flat().filter((path) => typeof path === 'string'),
    ...(typeof rule === 'string' ? [`module.rules.${rule}`] : []),
    ...(typeof plugin === 'string' ? [`plugins.${plugin}`] : []),
  ]
  if (paths[0] && paths.length === 1) return paths[0]
  throw new ToolError('--why needs one path.', {
    code: 'BAD_FLAG',
    hint: 'For example: tool-service inspect --why output.path',
    usage: true,
  })
}

/** The text that `inspect --why` prints. */
export async function runWhy(api: PluginAPI, args: CommandArgs): Promise<string> {
  const explanations = await explainValue(journals.get(api.context) as Journal, pathOf(args))
  if (args.json) return JSON.stringify(toJsonValue(explanations), withNulls, 2)
  return explanations.map(toText).join('\n\n')
}
