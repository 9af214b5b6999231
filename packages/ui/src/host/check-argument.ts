import { ToolError } from '@tool/shared-utils'
import * as v from 'valibot'

const MAX_VALUE_LENGTH = 1024 * 1024

const name = v.pipe(v.string(), v.nonEmpty())
const text = v.optional(v.string())
const tone = v.optional(v.picklist(['info', 'success', 'warning', 'error']))
const callback = v.optional(v.function())
const task = {
  description: text,
  prompts: v.optional(v.array(v.looseObject({ name }))),
  onBeforeRun: callback,
  onRun: callback,
  onExit: callback,
}
const view = { id: name, title: name, component: name }

const SCHEMAS = {
  describeTask: v.object({ ...task, match: v.union([v.instance(RegExp), v.function()]) }),
  addTask: v.object({
    ...task,
    name,
    command: v.union([name, v.pipe(v.array(v.string()), v.nonEmpty())]),
  }),
  describeConfig: v.object({
    id: name,
    title: name,
    description: text,
    files: v.optional(v.record(name, v.pipe(v.array(name), v.nonEmpty()))),
    onRead: v.function(),
    onWrite: v.function(),
  }),
  addView: v.object(view),
  registerWidget: v.object({ ...view, wide: v.optional(v.boolean()) }),
  addClientAddon: v.object({ id: name, path: name }),
  addViewBadge: v.object({ id: name, label: name, count: v.optional(v.number()), type: tone }),
  addSuggestion: v.object({ id: name, label: name, message: text, handler: v.function() }),
  notify: v.object({ title: name, message: text, type: tone }),
  setProgress: v.object({ status: name, progress: v.optional(v.number()) }),
}

type Member = 'describeTask' | 'addTask' | 'describeConfig' | 'addView' | 'registerWidget'
type PageMember = 'addClientAddon' | 'addViewBadge' | 'addSuggestion' | 'notify' | 'setProgress'

const bad = (message: string): ToolError =>
  new ToolError(message, { code: 'BAD_ARGUMENT', hint: "Report this to the plugin's author." })

/** The known keys of a member's argument. A wrong type must not get as far as the page. */
export function checkArgument<T>(member: Member | PageMember, given: T): T {
  const parsed = v.safeParse(SCHEMAS[member], given)
  if (parsed.success) return parsed.output as T
  const [issue] = parsed.issues
  throw bad(`${member}: "${v.getDotPath(issue) ?? 'the argument'}" is not valid. ${issue.message}.`)
}

/** A copy of a value as the page, a task or the storage will get it. */
export function toPlainData(value: unknown): unknown {
  const json = JSON.stringify(value) as string | undefined
  if (json && json.length > MAX_VALUE_LENGTH) throw bad('A value may hold 1 MB of JSON.')
  return json === undefined ? undefined : JSON.parse(json)
}
