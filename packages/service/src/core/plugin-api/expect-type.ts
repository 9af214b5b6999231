import path from 'node:path'
import { didYouMean, ToolError } from '@tool/shared-utils'
import { typeOf } from '../config/check-value.ts'
import type { Engine } from '../types/engine.ts'
import type { UserConfigDefinition } from '../types/options.ts'

const TYPES = ['string', 'number', 'boolean', 'object', 'array', 'function', 'regexp', 'null']

/** Checks an argument that a plugin gave to its API. */
export function expectType(member: string, value: unknown, ...types: string[]): void {
  if (types.includes(typeOf(value)) && value !== '') return
  throw new ToolError(`${member} got ${typeOf(value)} in place of: ${types.join(' or ')}.`, {
    code: 'BAD_PLUGIN',
    hint: 'Check the arguments of that call.',
  })
}

/** Checks what a plugin gave to `registerUserConfig` or `registerCliOption`. */
export function expectDefinition(member: string, definition: UserConfigDefinition): void {
  expectType(member, definition, 'object')
  const { name, validation } = definition
  expectType(`The name in ${member}`, name, 'string')
  expectType(`The validation of "${name}"`, validation, 'string', 'function', 'undefined')
  const names = typeof validation === 'string' ? validation.toLowerCase().split('|') : []
  const unknown = names.map((type) => type.trim()).find((type) => !TYPES.includes(type))
  if (unknown === undefined) return
  throw new ToolError(`The validation of "${name}" names an unknown type, "${unknown}".`, {
    code: 'BAD_PLUGIN',
    hint: `${didYouMean(unknown, TYPES)}Types: ${TYPES.join(', ')}.`,
  })
}

/** An engine for service 1.0 may have a `cache` or `eject` of its own, with another meaning. */
export function optionalMembersOf({ cache, eject }: Engine): Pick<Engine, 'cache' | 'eject'> {
  const hasAny = (value: unknown, keys: string[]): boolean =>
    keys.some((key) => key in Object(value))
  return {
    cache: hasAny(cache, ['configure', 'attach']) ? cache : undefined,
    eject: hasAny(eject, ['importLine', 'packages']) ? eject : undefined,
  }
}

/** Checks what a plugin gave to `registerEngine`. */
export function expectEngine(engine: Engine): void {
  const expect = (member: string, value: unknown, ...types: string[]): void =>
    expectType(`"${member}" of an engine`, value, ...types)
  for (const member of ['load', 'createCompiler', 'loadDevServer'] as const) {
    expect(member, engine[member], 'function')
  }
  const { cache, eject } = optionalMembersOf(engine)
  if (cache) {
    for (const member of ['configure', 'attach'] as const)
      expect(`cache.${member}`, cache[member], 'function')
  }
  if (eject) {
    expect('eject.importLine', eject.importLine, 'string')
    expect('eject.packages', eject.packages, 'array')
    expect('eject.devDependencies', eject.devDependencies, 'object')
  }
}

/** Checks what a plugin gave to `registerCacheableLoader`. */
export function expectLoader(loader: string | RegExp): void {
  expectType('registerCacheableLoader', loader, 'string', 'regexp')
  if (typeof loader !== 'string' || path.isAbsolute(loader)) return
  if (/^(@[\w.-]+\/)?\w[\w.-]*$/.test(loader)) return
  throw new ToolError(
    `registerCacheableLoader got "${loader}", which is neither a package name nor an absolute path.`,
    {
      code: 'BAD_PLUGIN',
      hint: 'Make the path absolute, with api.resolve() or import.meta.dirname.',
    },
  )
}
