import { parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser'
import { ToolError } from '../errors/tool-error.ts'

const codePoint = (character: string): string =>
  `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`

/** Why JSON does not parse, in terms of what was typed or pasted. */
function jsonFault(text: string, { error, offset, length }: ParseError): string {
  const token = text.slice(offset, offset + length)
  const lineEnd = text.indexOf('\n', offset)
  const line = text.slice(text.lastIndexOf('\n', offset) + 1, lineEnd === -1 ? undefined : lineEnd)
  if (/^(<{7}|={7}|>{7})/.test(line)) return 'it holds the markers of a merge conflict'
  const isString = token.startsWith('"')
  const [invisible] = (isString ? null : /(?![ \t\r\n])[\s\p{Cf}]/u.exec(token)) ?? []
  if (invisible) {
    const name = invisible === '\u00A0' ? 'a no-break space' : 'an invisible character'
    return `it holds ${name} (${codePoint(invisible)})`
  }
  const fault = printParseErrorCode(error)
  // A string that a curly quote fails to close runs on, and the parser stumbles further along.
  const isOpenString = fault === 'UnexpectedEndOfString' || (!isString && /[“”]\s*:/.test(line))
  if (/^[“”„‘’]/.test(token) || (isOpenString && /[“”]/.test(line))) {
    return 'it has curly quotes where straight ones (") belong'
  }
  if (token.startsWith("'")) return 'it has single quotes where double ones belong'
  if (token.startsWith('#')) return 'a comment starts with //, not #'
  if (fault === 'InvalidSymbol') return `${token.slice(0, 20)} is not a JSON value or a quoted key`
  if (fault === 'InvalidEscapeCharacter') return 'a backslash in a string must be doubled'
  return fault.replace(/\B[A-Z]/g, ' $&').toLowerCase()
}

/** How strictly JSON is read. */
export interface JsonOptions {
  /** Deeper nesting is refused, with the code `OVER_LIMIT`. Default: 256. */
  maxDepth?: number
  /** Refuses a key that an object has twice. By default the last one counts, as it does for npm. */
  uniqueKeys?: boolean
}

/** True for a plain object: not an array, and no instance of a class. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || prototype === Object.prototype
}

function position(text: string, offset: number): string {
  const lines = text.slice(0, offset).split('\n')
  return `:${lines.length}:${(lines.at(-1)?.length ?? 0) + 1}`
}

function invalid(place: string, reason: string): ToolError {
  return new ToolError(`${place} is not valid JSON: ${reason}.`, {
    code: 'BAD_JSON',
    file: place,
    hint: 'Correct it and run the command again.',
  })
}

/** Parses JSON that may hold comments and trailing commas. `file` names it in errors. */
export function parseJson(source: string, file: string, options: JsonOptions = {}): unknown {
  const { maxDepth = 256, uniqueKeys = false } = options
  const text = source.replace(/^\uFEFF/, '')
  const tooDeep = (): ToolError =>
    new ToolError(`${file} is nested too deeply: the limit is ${maxDepth} levels.`, {
      code: 'OVER_LIMIT',
      file,
      hint: 'Check that it is the right file, and flatten it.',
    })

  function toValue({ type, value, children = [] }: Node, depth: number): unknown {
    if (type !== 'array' && type !== 'object') return value
    if (depth > maxDepth) throw tooDeep()
    if (type === 'array') return children.map((item) => toValue(item, depth + 1))
    const entries = new Map<string, unknown>()
    for (const property of children) {
      const [name, item] = property.children as [Node, Node]
      const key = name.value as string
      if (uniqueKeys && entries.has(key)) {
        throw invalid(
          file + position(text, name.offset),
          `the key ${JSON.stringify(key)} is there twice`,
        )
      }
      entries.set(key, toValue(item, depth + 1))
    }
    // `fromEntries` keeps a `__proto__` key as data, where an assignment would set the prototype.
    return Object.fromEntries(entries)
  }

  if (text.trim() === '') throw invalid(file, 'it is empty')
  const errors: ParseError[] = []
  try {
    const tree = parseTree(text, errors, { allowTrailingComma: true })
    if (tree && errors.length === 0) return toValue(tree, 1)
  } catch (error) {
    throw error instanceof RangeError ? tooDeep() : error
  }
  const [first] = errors as [ParseError]
  throw invalid(file + position(text, first.offset), jsonFault(text, first))
}

/** Like `parseJson`, for a document that must be an object. */
export function parseJsonObject(
  text: string,
  file: string,
  options?: JsonOptions,
): Record<string, unknown> {
  const value = parseJson(text, file, options)
  if (isRecord(value)) return value
  throw new ToolError(`${file} must hold a JSON object.`, {
    code: 'BAD_JSON',
    file,
    hint: 'Put its settings between { and }.',
  })
}
