import { createRequire } from 'node:module'
import { isDeepStrictEqual } from 'node:util'
import { isRecord, toJsString } from '@tool/shared-utils'
import { parse, type Program } from 'acorn'
import { analyze } from 'eslint-scope'
import { CLIENT_PREFIX } from '../../core/env/expand-variables.ts'
import { loaderPath, pluginPath } from '../../core/own-files.ts'
import { Unwritable, type Code, type ListCode, type ObjectCode } from './code.ts'
import type { References } from './references.ts'

function tryParse(source: string): Program | undefined {
  try {
    return parse(`(${source})`, { ecmaVersion: 'latest', sourceType: 'module', ranges: true })
  } catch {
    return undefined
  }
}

/** The source of a function or class that uses nothing from the code around it. */
function functionSource(value: object): string {
  const own = Function.prototype.toString.call(value)
  // A method's own source, `name() {}`, is not an expression.
  const source = [own, own.replace(/^(async\s+)?/, '$1function ')].find(tryParse)
  const tree = source && tryParse(source)
  if (!tree || /\bimport\s*(\(|\.meta)/.test(own)) {
    throw new Unwritable('a function whose source cannot stand alone')
  }
  const scopes = analyze(tree as Parameters<typeof analyze>[0], {
    ecmaVersion: 2025,
    sourceType: 'module',
  })
  const outer = scopes.globalScope?.through.find(
    ({ identifier }) => !(identifier.name in globalThis),
  )
  if (outer)
    throw new Unwritable(`a function that uses "${outer.identifier.name}" from the code around it`)
  return source
}

type Class = (new (...args: unknown[]) => unknown) & { name: string }
type Instance = Record<string, unknown> & { __pluginPath?: string; __pluginArgs?: unknown[] }

interface EngineExports {
  name: string
  module: object
}

const require = createRequire(import.meta.url)

const memberOf = (holder: unknown, key: string): unknown =>
  holder == null ? undefined : (holder as Record<string, unknown>)[key]

function inEngine({ name, module }: EngineExports, made: Class): string | undefined {
  // Another engine's classes may have no name, as in Rspack. webpack's are lazy, so we read only
  // one.
  const names = Object.keys(module).filter(
    (key) => key === made.name || (name !== 'webpack' && /Plugin$/.test(key)),
  )
  const own = names.find((key) => memberOf(module, key) === made)
  if (own) return `${name}.${own}`
  const group = ['optimize', 'ids', 'container', 'sharing'].find(
    (key) => memberOf(memberOf(module, key), made.name) === made,
  )
  return group && `${name}.${group}.${made.name}`
}

/**
 * A module that exports the class. A package's entry loads before its parts, so it is found first.
 */
function inLoadedModule(references: References, made: Class): string | undefined {
  for (const [file, module] of Object.entries(require.cache)) {
    const exported: unknown = module?.exports
    if (!/\.[cm]?js$/.test(file)) continue
    if (exported === made) return references.required(file, made.name || 'Plugin')
    const member = [made.name, 'default'].find(
      (key) => Object.hasOwn(Object(exported) as object, key) && memberOf(exported, key) === made,
    )
    if (member) return references.required(file, made.name || 'Plugin', member)
  }
  return undefined
}

/** Finds the constructor arguments, by trying the object's own fields until the result is equal. */
function findArguments(instance: Instance, made: Class, isEngines: boolean): unknown[] {
  if (instance.__pluginPath || instance.__pluginArgs?.length) return instance.__pluginArgs ?? []
  // Private fields cannot be compared, so nothing could be shown to be equal.
  const hasPrivateFields = /\.#\w/.test(Function.prototype.toString.call(made))
  const kept = Object.values(instance)
  const candidates = hasPrivateFields
    ? []
    : [[], ...kept.map((value) => [value]), ...kept.filter(Array.isArray), kept]
  const found = (candidates as unknown[][]).find((args) => {
    try {
      return isDeepStrictEqual(new made(...args), instance)
    } catch {
      return false
    }
  })
  if (found) return found
  // The engine's own classes keep what they were given, beside closures that are made from it.
  if (isEngines && instance.options) {
    const data = (object: object) =>
      Object.entries(object).filter(([, value]) => typeof value !== 'function')
    if (isDeepStrictEqual(data(new made(instance.options) as object), data(instance)))
      return [instance.options]
  }
  throw new Unwritable(`an instance of ${made.name || 'a class'} whose arguments are not known`)
}

/** How to make an object again: the `new` expression, and the values to call it with. */
function instanceRecipe(
  value: object,
  references: References,
  engine: EngineExports,
): { callee: string; args: unknown[] } {
  const instance = value as Instance
  const made = value.constructor as Class
  const args = findArguments(instance, made, inEngine(engine, made) !== undefined)
  const file =
    instance.__pluginPath && require.resolve(instance.__pluginPath, { paths: [references.root] })
  const name =
    (file === pluginPath('define') ? `${engine.name}.DefinePlugin` : inEngine(engine, made)) ??
    (file ? references.required(file, made.name || 'Plugin') : inLoadedModule(references, made)) ??
    `(${functionSource(made)})`
  return { callee: `new ${name}`, args }
}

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
