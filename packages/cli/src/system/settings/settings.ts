import os from 'node:os'
import path from 'node:path'
import { isRecord, PACKAGE_MANAGERS, parseJson, readText, ToolError } from '@tool/shared-utils'
import type { PackageManager } from '@tool/shared-utils'
import type { Context } from '../context.ts'

/** The format of the settings file and of presets, which each keep it as `version`. */
export const FORMAT_VERSION = 1

/** A file without a version is in the first format. */
export const isKnownFormat = (version: unknown): boolean =>
  version === undefined || version === FORMAT_VERSION

/** Refuses what a later CLI wrote, before any of it is read the wrong way. */
export function assertFormat(
  version: unknown,
  source: string,
  hint: string,
  known: number = FORMAT_VERSION,
): void {
  if (typeof version !== 'number' || version <= known) return
  const message = `${source} has format ${version}, and this version of tool reads up to ${known}.`
  throw new ToolError(message, { code: 'NEWER_FORMAT', hint })
}

const MAX_BYTES = 1024 * 1024
const MAX_DEPTH = 32

const overLimit = (message: string): ToolError =>
  new ToolError(message, {
    code: 'OVER_LIMIT',
    hint: `Presets and settings may hold 1 MiB of JSON, nested ${MAX_DEPTH} levels deep.`,
  })

function assertSize(bytes: number, source: string): void {
  if (bytes > MAX_BYTES) throw overLimit(`${source} is larger than 1 MiB.`)
}

export function assertDepth(value: unknown, source: string, depth = 1): void {
  if (typeof value !== 'object' || value === null) return
  if (depth > MAX_DEPTH) throw overLimit(`${source} is nested more than ${MAX_DEPTH} levels deep.`)
  for (const child of Object.values(value)) assertDepth(child, source, depth + 1)
}

export const readBounded = (file: string): string | undefined =>
  readText(file, { maxBytes: MAX_BYTES })

/** Parses a preset or the settings. Of a key that is there twice, one value would be lost. */
export function parseBounded(text: string, source: string): unknown {
  assertSize(Buffer.byteLength(text), source)
  return parseJson(text, source, { maxDepth: MAX_DEPTH, uniqueKeys: true })
}

/** What this version understands of the user's `~/.toolrc`. */
export interface Settings {
  file: string
  packageManager?: PackageManager
  mirrors: string[]
  /** A preset or template is checked only when it is used. */
  presets: Record<string, unknown>
  templates: Record<string, unknown>
}

const isHttpUrl = (url: unknown): boolean =>
  typeof url === 'string' && /^https?:\/\/\S+$/.test(url) && URL.canParse(url)

const RULES: Record<string, [fits: (value: unknown) => boolean, expected: string]> = {
  packageManager: [
    (value) => PACKAGE_MANAGERS.some((name) => name === value),
    `one of ${PACKAGE_MANAGERS.join(', ')}`,
  ],
  mirrors: [(value) => Array.isArray(value) && value.every(isHttpUrl), 'a list of http(s) URLs'],
  presets: [isRecord, 'an object'],
  templates: [isRecord, 'an object'],
}

export const SETTING_KEYS: string[] = Object.keys(RULES)

/** What is wrong with one key of the settings, if anything. Unknown keys may hold any value. */
export function problemWith(document: Record<string, unknown>, key: string): string | undefined {
  const rule = SETTING_KEYS.includes(key) ? RULES[key] : undefined
  const isFine = !rule || document[key] === undefined || rule[0](document[key])
  return isFine ? undefined : `"${key}" must be ${rule[1]}`
}

const invalid = (file: string, problem: string, hint: string): ToolError =>
  new ToolError(`${file}: ${problem}.`, { code: 'BAD_SETTINGS', file, hint })

export function settingsFile({ cwd, env }: Pick<Context, 'cwd' | 'env'>): string {
  return path.resolve(cwd, env.TOOL_CONFIG_PATH || path.join(os.homedir(), '.toolrc'))
}

/** A missing or blank file means no settings. */
export function readSource(file: string): string {
  const text = readBounded(file)
  return text?.trim() ? text : '{}\n'
}

/** The file's keys, known or not. Only its format is checked, so that a value can be repaired. */
export function readDocument(
  file: string,
  text: string = readSource(file),
): Record<string, unknown> {
  const document = parseBounded(text, file)
  if (!isRecord(document))
    throw invalid(file, 'it must hold an object', 'Put its settings between { and }.')
  assertFormat(document.version, file, 'Update tool, or point TOOL_CONFIG_PATH at another file.')
  if (isKnownFormat(document.version)) return document
  throw invalid(file, '"version" is the format, and must be 1', 'Correct or remove that key.')
}

export function readSettings(context: Pick<Context, 'cwd' | 'env'>): Settings {
  const file = settingsFile(context)
  const document = readDocument(file)
  for (const key of SETTING_KEYS) {
    const problem = problemWith(document, key)
    if (problem) throw invalid(file, problem, `Correct it, or run "tool config delete ${key}".`)
  }
  const known: Partial<Settings> = document
  const { packageManager, mirrors = [], presets = {}, templates = {} } = known
  return { file, packageManager, mirrors, presets, templates }
}
