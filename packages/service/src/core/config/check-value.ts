import { didYouMean, messageOf, ToolError } from '@tool/shared-utils'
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

/** Type names joined by `|`, or the shape of an array or object. `or` allows other types too. */
export type Shape =
  | string
  | { items: Shape; or?: string }
  | { values: Shape }
  | { fields: Record<string, Shape> }
  | { oneOf: string[] }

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

const join = (parent: string, key: string): string => (parent ? `${parent}.${key}` : key)

export function unknownKeyError(key: string, known: string[], parent: Place): ToolError {
  return new ToolError(`${parent.file} has an unknown key "${join(parent.key, key)}".`, {
    code: 'BAD_CONFIG',
    file: parent.file,
    hint:
      formerKeyHint(join(parent.key, key)) ??
      `${didYouMean(key, known)}Valid keys: ${known.join(', ')}.`,
  })
}

/** Throws unless the value is `undefined` or has the shape. */
export function checkValue(value: unknown, shape: Shape, place: Place): void {
  if (value === undefined) return
  const fail = (expected: string[]): never => {
    throw badValueError(place, `must be ${expected.join(' or ')}, not ${describe(value)}.`)
  }
  if (typeof shape === 'string') {
    const types = shape.split('|').map((type) => type.trim().toLowerCase())
    if (!types.includes(typeOf(value))) fail(types.map(named))
  } else if ('oneOf' in shape) {
    if (!shape.oneOf.includes(value as string)) fail(shape.oneOf.map(describe))
  } else if ('items' in shape) {
    checkValue(value, shape.or ? `${shape.or}|array` : 'array', place)
    if (!Array.isArray(value)) return
    value.forEach((item, i) =>
      checkValue(item, shape.items, { ...place, key: `${place.key}[${i}]` }),
    )
  } else {
    checkValue(value, 'object', place)
    for (const [key, item] of Object.entries(value as object)) {
      if ('fields' in shape && !Object.hasOwn(shape.fields, key)) {
        throw unknownKeyError(key, Object.keys(shape.fields), place)
      }
      const inner = 'fields' in shape ? (shape.fields[key] as Shape) : shape.values
      checkValue(item, inner, { ...place, key: join(place.key, key) })
    }
  }
}

/** Checks the value of a key or flag that a plugin registered. */
export async function runValidation(
  value: unknown,
  validation: Validation | undefined,
  place: Place,
): Promise<void> {
  if (value === undefined || validation === undefined) return
  if (typeof validation === 'string') return checkValue(value, validation, place)
  let result: unknown
  try {
    result = await validation(value)
  } catch (error) {
    result = messageOf(error) || false
  }
  if (result === false) throw badValueError(place, 'is not valid.')
  if (typeof result === 'string') throw badValueError(place, `is not valid: ${result}`)
}
