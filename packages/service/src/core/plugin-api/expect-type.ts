import { didYouMean, ToolError } from '@tool/shared-utils'
import { typeOf } from '../config/check-value.ts'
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
