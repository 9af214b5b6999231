import { parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser'
import { ToolError } from '../errors/tool-error.ts'
import { readText } from './decode-text.ts'

export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || prototype === Object.prototype
}

// `fromEntries` keeps a `__proto__` key as data, where an assignment would set the prototype.
function toValue({ type, value, children = [] }: Node): unknown {
  if (type === 'array') return children.map(toValue)
  if (type !== 'object') return value
  const entries = children.map((property) => property.children?.map(toValue) as [string, unknown])
  return Object.fromEntries(entries)
}

function invalid(file: string, reason: string, position = ''): ToolError {
  return new ToolError(`${file}${position} is not valid JSON: ${reason}.`, {
    code: 'BAD_JSON',
    file: file + position,
    hint: 'Correct it and run the command again.',
  })
}

/** Parses JSON that may hold comments and trailing commas. `file` names it in errors. */
export function parseJson(text: string, file: string): unknown {
  if (text.trim() === '') throw invalid(file, 'it is empty')
  const errors: ParseError[] = []
  try {
    const tree = parseTree(text, errors, { allowTrailingComma: true })
    if (tree && errors.length === 0) return toValue(tree)
  } catch (error) {
    throw error instanceof RangeError ? invalid(file, 'it is nested too deeply') : error
  }
  const [{ offset, error }] = errors as [ParseError]
  const lines = text.slice(0, offset).split('\n')
  const reason = printParseErrorCode(error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase()
  throw invalid(file, reason, `:${lines.length}:${(lines.at(-1)?.length ?? 0) + 1}`)
}

/** Like `parseJson`, for a document that must be an object. */
export function parseJsonObject(text: string, file: string): Record<string, unknown> {
  const value = parseJson(text, file)
  if (isRecord(value)) return value
  throw new ToolError(`${file} must hold a JSON object.`, {
    code: 'BAD_JSON',
    file,
    hint: 'Put its settings between { and }.',
  })
}

/** The object in a JSON file, or `undefined` when the file does not exist. */
export function readJsonObject(file: string): Record<string, unknown> | undefined {
  const text = readText(file)
  return text === undefined ? undefined : parseJsonObject(text, file)
}
