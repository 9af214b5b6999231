import { inspect } from 'node:util'
import { ToolError } from '@tool/shared-utils'
import colors from 'picocolors'
import type { CommandArgs } from '../../types/commands.ts'
import type { PluginAPI } from '../../types/plugin-api.ts'
import { toJsonValue } from '../to-json-value.ts'
import { differences } from './compare-values.ts'
import type { Change, ValueChange } from './describe-write.ts'
import { explainValue, type Explanation } from './explain-value.ts'
import { journals, type Journal } from './journal.ts'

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
  // A large value is spelt out by the changes below.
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
