import { isRecord, toJsKey, toJsString } from '@tool/shared-utils'

// Code travels through package.json as a marked string until it moves into a JS file.
const CODE_MARK = '\0js:'

export const makeJSOnlyValue = (source: string): string => CODE_MARK + source

export const holdsCode = (value: unknown): boolean =>
  JSON.stringify(value ?? null).includes(JSON.stringify(CODE_MARK).slice(0, -1))

function functionSource(value: object): string {
  const source = String(value as unknown)
  // A method's own source, `name() {}`, is not an expression.
  return source.replace(/^(async\s+)?(?!async\b|function\b|class\b)([\w$]+\s*\()/, '$1function $2')
}

/** A copy that JSON can hold: functions and regular expressions become marked source. */
export function markCode(value: unknown): unknown {
  if (typeof value === 'function') return makeJSOnlyValue(functionSource(value))
  if (value instanceof RegExp) return makeJSOnlyValue(String(value))
  if (Array.isArray(value)) return value.map(markCode)
  if (!isRecord(value)) return value
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, markCode(item)]))
}

/** JavaScript source for a value that went through `markCode`. */
export function toJsSource(value: unknown, unit = '  '): string {
  const block = (lines: string[]): string =>
    lines.map((line) => `\n${unit}${line.replaceAll('\n', `\n${unit}`)},`).join('') + '\n'
  if (typeof value === 'string') {
    return value.startsWith(CODE_MARK) ? value.slice(CODE_MARK.length) : toJsString(value)
  }
  if (Array.isArray(value)) {
    const items = value.map((item) => toJsSource(item, unit))
    const inline = items.join(', ')
    return `[${inline.length > 60 || inline.includes('\n') ? block(items) : inline}]`
  }
  if (!isRecord(value)) return JSON.stringify(value) ?? 'undefined'
  const lines = Object.entries(value).map(
    ([key, item]) => `${toJsKey(key)}: ${toJsSource(item, unit)}`,
  )
  return lines.length === 0 ? '{}' : `{${block(lines)}}`
}

export function toJsModule(value: unknown, esm: boolean): string {
  return `${esm ? 'export default' : 'module.exports ='} ${toJsSource(markCode(value))}\n`
}
