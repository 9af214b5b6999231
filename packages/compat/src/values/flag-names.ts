export const camelCase = (name: string): string =>
  name.replace(/^-+/, '').replace(/[-_. ]+(\w)/g, (_, letter: string) => letter.toUpperCase())

export const kebabCase = (name: string): string => name.replace(/[A-Z]/g, '-$&').toLowerCase()

/** A flag's value as the old parsers gave it: digits are a number. */
export function withNumbers(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withNumbers)
  const isNumber = typeof value === 'string' && /^-?(0|[1-9]\d*)(\.\d+)?$/.test(value)
  return isNumber ? Number(value) : value
}
