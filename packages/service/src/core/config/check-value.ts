import { didYouMean, messageOf, ToolError } from '@tool/shared-utils'
import * as v from 'valibot'
import type { Validation } from '../types/options.ts'

const MIDDLEWARE = 'Use devServer.setupMiddlewares, or api.configureDevServer in a plugin.'

const ADVICE: Record<string, string> = {
  baseUrl: 'Use "publicPath".',
  productionSourceMap: 'Use "sourceMap". Production builds have no maps by default.',
  'css.sourceMap': 'Use "sourceMap", which covers styles too.',
  'css.extract': 'Styles always go into files of their own. Take the key out.',
  'css.loaderOptions.css': 'There is no css-loader. Set class names with "css.modules".',
  'css.loaderOptions.postcss': 'Put PostCSS settings into postcss.config.js.',
  'devServer.before': MIDDLEWARE,
  'devServer.after': MIDDLEWARE,
  'devServer.onBeforeSetupMiddleware': MIDDLEWARE,
  'devServer.onAfterSetupMiddleware': MIDDLEWARE,
  'devServer.contentBase': 'Use devServer.static.',
  'devServer.disableHostCheck': 'Name the hosts in devServer.allowedHosts.',
  'devServer.overlay': 'Use devServer.client.overlay.',
}

/** What replaces a key that Vue CLI had. A "did you mean" hint would mislead here. */
export const formerKeyHint = (path: string): string | undefined =>
  Object.hasOwn(ADVICE, path) ? ADVICE[path] : undefined

/** Which value is being checked. Without a file, it is a flag. */
export interface Place {
  key: string
  file?: string
}

export function typeOf(value: unknown): string {
  if (value === null) return 'null'
  if (Array.isArray(value)) return 'array'
  return value instanceof RegExp ? 'regexp' : typeof value
}

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value)
  return ['array', 'object', 'function'].includes(typeOf(value))
    ? named(typeOf(value))
    : String(value)
}

function named(type: string): string {
  if (type === 'null') return type
  return `${/^[aeiou]/.test(type) ? 'an' : 'a'} ${type}`
}

export function badValueError({ key, file }: Place, fault: string, hint?: string): ToolError {
  return new ToolError(file ? `"${key}" in ${file} ${fault}` : `${key} ${fault}`, {
    code: file ? 'BAD_CONFIG' : 'BAD_FLAG',
    file,
    hint: hint ?? 'Correct the value, or leave it out to get the default.',
    usage: !file,
  })
}

const suggestKey = (key: string, known: string[]): string =>
  `${didYouMean(key, known)}Valid keys: ${known.join(', ')}.`

function keyError({ key, file }: Place, hint: string): ToolError {
  return new ToolError(`${file} has an unknown key "${key}".`, {
    code: 'BAD_CONFIG',
    file,
    hint: formerKeyHint(key) ?? hint,
  })
}

/** The error for a key at the top of the config. */
export const unknownKeyError = (key: string, known: string[], file: string): ToolError =>
  keyError({ key, file }, suggestKey(key, known))

const typeError = (place: Place, expected: string[], value: unknown): ToolError =>
  badValueError(place, `must be ${expected.join(' or ')}, not ${describe(value)}.`)

export type Schema = v.GenericSchema

/** valibot's own object schemas would also accept an array or a regular expression. */
export const anyObject: v.GenericSchema<Record<string, unknown>> = v.custom(
  (value) => typeOf(value) === 'object',
)

export const listOf = (item: Schema): Schema => v.array(v.optional(item))

export const recordOf = (value: Schema): Schema =>
  v.pipe(anyObject, v.record(v.string(), v.optional(value)))

/** An object that may have these keys, and no others. */
export function objectOf(entries: Record<string, Schema>): Schema {
  const hint = ({ input }: v.StrictObjectIssue) => suggestKey(String(input), Object.keys(entries))
  return v.pipe(anyObject, v.partial(v.strictObject(entries, hint)))
}

/** What would have been valid, in words. */
function listExpected({ type, expected, issues }: v.GenericIssue): string[] {
  if (issues) return issues.flatMap(listExpected)
  if (type === 'picklist')
    return String(expected)
      .replace(/^\(|\)$/g, '')
      .split(' | ')
  return [named(type === 'custom' ? 'object' : String(expected).toLowerCase())]
}

function toError(issue: v.GenericIssue, parent: Place): ToolError {
  const key = (issue.path ?? []).reduce(
    (above, item) =>
      item.type === 'array' ? `${above}[${item.key}]` : `${above}.${String(item.key)}`,
    parent.key,
  )
  const place = { ...parent, key }
  // If a union's value has the right type, the fault lies in one of its items.
  const inner = issue.issues?.find(({ path }) => path)
  if (inner) return toError(inner, place)
  if (issue.type === 'strict_object') return keyError(place, issue.message)
  return typeError(place, listExpected(issue), issue.input)
}

/** Throws unless the value is `undefined` or fits the schema. */
export function checkValue(value: unknown, schema: Schema, place: Place): void {
  const { issues } = v.safeParse(v.optional(schema), value, { abortEarly: true })
  if (issues) throw toError(issues[0], place)
}

/** Checks the value of a key or flag that a plugin registered. */
export async function runValidation(
  value: unknown,
  validation: Validation | undefined,
  place: Place,
): Promise<void> {
  if (value === undefined || validation === undefined) return
  if (typeof validation === 'string') {
    const types = validation.split('|').map((type) => type.trim().toLowerCase())
    if (types.includes(typeOf(value))) return
    throw typeError(place, types.map(named), value)
  }
  let result: unknown
  try {
    result = await validation(value)
  } catch (error) {
    result = messageOf(error) || false
  }
  if (result === false) throw badValueError(place, 'is not valid.')
  if (typeof result === 'string') throw badValueError(place, `is not valid: ${result}`)
}
