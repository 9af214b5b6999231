import { isRecord, toJsString } from '@tool/shared-utils'
import { CLIENT_PREFIX } from '../env/resolve-env.ts'
import { loaderPath } from '../project/own-files.ts'
import type { Code, ListCode, ObjectCode } from './code.ts'
import { functionSource } from './function-source.ts'
import { instanceRecipe, type EngineExports } from './instance-code.ts'
import type { References } from './references.ts'
import { Unwritable } from './unwritable.ts'

/**
 * Set in the environment while a config is resolved. An object that has this key was filled from
 * the client's variables, and must be filled again on each build, not frozen with today's values.
 */
export const ENV_TRACER: string = `${CLIENT_PREFIX}_EJECTING`

/** Source that goes into the config as it is, and is called with the values, if there are any. */
export class Call {
  readonly callee: string
  readonly args: unknown[]

  constructor(callee: string, ...args: unknown[]) {
    this.callee = callee
    this.args = args
  }
}

export interface Writer {
  references: References
  engine: EngineExports
  /** True below a key whose strings are URL paths, however much they look like files. */
  isAddress?: boolean
}

const ADDRESS_KEYS = ['publicPath', 'BASE_URL', 'historyApiFallback', 'proxy', 'open']

type Named = { __ruleNames?: string[]; __useName?: string; __pluginName?: string; use?: unknown }

/** A rule that only says that a preprocessor is not installed. */
const isPlaceholder = (item: Named | null): boolean =>
  Array.isArray(item?.use) &&
  item.use.some((use) => isRecord(use) && use.loader === loaderPath('missing'))

function listCode(list: unknown[], writer: Writer, trail: unknown[], key: string): ListCode {
  const items = (list as (Named | null)[])
    .filter((item) => !isPlaceholder(item))
    .map((item, index) => {
      const id = item?.__ruleNames?.at(-1) ?? item?.__useName ?? item?.__pluginName
      const code = within(id ?? String(index), () => toCode(item, writer, trail, key))
      return { code, id: id ?? (typeof code === 'string' ? code : undefined) }
    })
  return { items }
}

function objectCode(object: Record<string, unknown>, writer: Writer, trail: unknown[]): ObjectCode {
  const tracer = object[ENV_TRACER]
  const isQuoted = tracer === JSON.stringify(ENV_TRACER)
  const isFromEnv = (key: string): boolean =>
    tracer !== undefined && (key.startsWith(CLIENT_PREFIX) || key === 'NODE_ENV')
  const entries = Object.entries(object)
    .filter(([key, value]) => value !== undefined && !isFromEnv(key))
    .map(([key, value]): [string, Code] => {
      if (tracer !== undefined && key === 'MODE')
        return [key, isQuoted ? 'JSON.stringify(mode)' : 'mode']
      const inner = ADDRESS_KEYS.includes(key) ? { ...writer, isAddress: true } : writer
      return [key, within(key, () => toCode(value, inner, trail, key))]
    })
  return {
    entries:
      tracer === undefined ? entries : [[isQuoted ? '...quotedEnv' : '...env', ''], ...entries],
  }
}

function within(key: string, write: () => Code): Code {
  try {
    return write()
  } catch (error) {
    if (error instanceof Unwritable) error.keys.unshift(key)
    throw error
  }
}

/** Source for a value of a config. Throws `Unwritable` rather than change what the value means. */
export function toCode(value: unknown, writer: Writer, above: unknown[] = [], key = ''): Code {
  if (typeof value === 'string' && writer.isAddress) return toJsString(value)
  if (typeof value === 'string')
    return writer.references.string(value, key === 'loader' || key === 'use')
  if (typeof value === 'function') return functionSource(value)
  if (typeof value === 'symbol') throw new Unwritable('a symbol')
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value !== 'object' || value === null || value instanceof RegExp) return String(value)
  if (above.includes(value)) throw new Unwritable('an object that contains itself')

  const trail = [...above, value]
  if (Array.isArray(value)) return listCode(value, writer, trail, key)
  if (isRecord(value)) return objectCode(value, writer, trail)
  if (value instanceof Call && value.args.length === 0) return value.callee
  const isCollection = value instanceof Map || value instanceof Set
  const { callee, args } =
    value instanceof Call
      ? value
      : isCollection
        ? new Call(`new ${value.constructor.name}`, [...value])
        : instanceRecipe(value, writer.references, writer.engine)
  return { callee, args: args.map((arg) => toCode(arg, writer, trail)) }
}
