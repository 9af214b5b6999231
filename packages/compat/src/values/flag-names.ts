import { camelCase } from '@tool/internal/text'

/** A flag's key as the old parsers gave it: `--a-b`, `a_b` and `a.b` are all `aB`. */
export const toFlagKey = (name: string): string => camelCase(name.replace(/^-+/, ''), /[-_. ]+\w/g)

/** A flag's value as the old parsers gave it: digits are a number. */
export function withNumbers(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withNumbers)
  const isNumber = typeof value === 'string' && /^-?(0|[1-9]\d*)(\.\d+)?$/.test(value)
  return isNumber ? Number(value) : value
}
