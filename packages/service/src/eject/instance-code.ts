import { createRequire } from 'node:module'
import { isDeepStrictEqual } from 'node:util'
import { pluginPath } from '../project/own-files.ts'
import { functionSource } from './function-source.ts'
import type { References } from './references.ts'
import { Unwritable } from './unwritable.ts'

type Class = (new (...args: unknown[]) => unknown) & { name: string }
type Instance = Record<string, unknown> & { __pluginPath?: string; __pluginArgs?: unknown[] }

export interface EngineExports {
  name: string
  module: object
}

const require = createRequire(import.meta.url)

const memberOf = (holder: unknown, key: string): unknown =>
  holder == null ? undefined : (holder as Record<string, unknown>)[key]

function inEngine({ name, module }: EngineExports, made: Class): string | undefined {
  // Rspack builds its classes in a function, which sets the name on the instance only.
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

/** A module that exports the class. A package's entry loads before its parts, so it is found first. */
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

/** The arguments that make an equal object, tried from what such objects usually keep. */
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
export function instanceRecipe(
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
