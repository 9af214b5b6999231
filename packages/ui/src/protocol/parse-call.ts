import { ToolError } from '@tool/shared-utils'
import * as v from 'valibot'
import type { CallName, Calls } from './calls.ts'

const hasNoNul = v.excludes<string, '\0', string>('\0', 'it holds a NUL character')
const text = v.pipe(v.string(), v.maxLength(4096), hasNoNul)
const word = v.pipe(text, v.nonEmpty('it is empty'))
const list = v.pipe(v.array(text), v.maxLength(1000))
const value = v.union([text, v.boolean(), list])
const values = v.record(text, value)
const none = v.object({})

const SCHEMAS: { [Name in CallName]: v.GenericSchema<unknown, Calls[Name][0]> } = {
  'theme.set': v.object({ theme: v.picklist(['system', 'light', 'dark']) }),
  'folders.list': v.object({ path: v.optional(word) }),
  'projects.open': v.object({ root: word }),
  'projects.forget': v.object({ root: word }),
  'projects.create': v.object({
    parent: word,
    name: v.pipe(word, v.regex(/^(?!\.\.?$)[^\\/]+$/, 'it must be the name of one folder')),
    bare: v.boolean(),
    git: v.boolean(),
  }),
  'project.run': v.object({ command: v.picklist(['undo', 'adopt', 'install']) }),
  'plugins.search': v.object({ query: v.pipe(text, v.maxLength(200)) }),
  'plugins.outdated': none,
  'plugins.change': v.object({
    command: v.picklist(['add', 'invoke', 'upgrade', 'remove']),
    name: word,
  }),
  'plugins.reload': none,
  'dependencies.outdated': none,
  'dependencies.add': v.object({ spec: word, dev: v.boolean() }),
  'dependencies.remove': v.object({ name: word }),
  'job.answer': v.object({ id: v.number(), value }),
  'job.cancel': none,
  'job.kill': none,
  'job.dismiss': none,
  'tasks.form': v.object({ name: word, values: v.optional(values) }),
  'tasks.log': v.object({ name: word }),
  'tasks.run': v.object({ name: word, values: v.optional(values) }),
  'tasks.stop': v.object({ name: word }),
  'configs.form': v.object({ id: word, values: v.optional(values) }),
  'configs.save': v.object({ id: word, values }),
  'configs.inspect': v.object({
    mode: v.picklist(['development', 'production']),
    why: v.optional(word),
  }),
  'dashboard.set': v.object({ order: list, hidden: list }),
  'views.opened': v.object({ id: word }),
  'suggestions.accept': v.object({ id: word }),
  'actions.call': v.object({ id: word, params: v.optional(v.unknown()) }),
  'shared.set': v.object({ id: word, value: v.optional(v.unknown()) }),
}

const refuse = (message: string): ToolError => new ToolError(message, { code: 'BAD_REQUEST' })

/** Checks a call from the page, and drops whatever its parameters hold beyond the known keys. */
export function parseCall(name: unknown, params: unknown): { name: CallName; params: object } {
  if (typeof name !== 'string' || !Object.hasOwn(SCHEMAS, name)) {
    throw refuse('The server has no such call.')
  }
  const parsed = v.safeParse(SCHEMAS[name as CallName], params ?? {})
  if (parsed.success) return { name: name as CallName, params: parsed.output }
  const [issue] = parsed.issues
  throw refuse(
    `The ${v.getDotPath(issue) ?? 'request'} is not valid: ${issue.message.slice(0, 200)}.`,
  )
}
