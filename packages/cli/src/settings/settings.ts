import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import {
  isRecord,
  PACKAGE_MANAGERS,
  parseJsonObject,
  readText,
  realPath,
  ToolError,
  type PackageManager,
} from '@tool/shared-utils'
import { applyEdits, modify } from 'jsonc-parser'
import type { Context } from '../context.ts'

const FORMAT_VERSION = 1

/** What this version understands of the user's `~/.toolrc`. */
export interface Settings {
  file: string
  packageManager?: PackageManager
  presets: Record<string, unknown>
}

function readSource(file: string): string {
  const text = readText(file)
  return text?.trim() ? text : '{}\n'
}

function parseSettings(text: string, file: string): Settings {
  const { version = FORMAT_VERSION, packageManager, presets = {} } = parseJsonObject(text, file)
  const invalid = (problem: string, hint = 'Correct or remove that key.'): ToolError =>
    new ToolError(`${file}: ${problem}.`, { code: 'BAD_SETTINGS', file, hint })
  if (typeof version !== 'number') throw invalid('"version" must be a number')
  if (version > FORMAT_VERSION) {
    throw invalid(
      `its format ${version} is newer than this tool understands`,
      'Upgrade tool, or point TOOL_CONFIG_PATH at another file.',
    )
  }
  if (!isRecord(presets)) throw invalid('"presets" must be an object')
  const manager = PACKAGE_MANAGERS.find((name) => name === packageManager)
  if (packageManager !== undefined && !manager) {
    throw invalid(`"packageManager" must be one of ${PACKAGE_MANAGERS.join(', ')}`)
  }
  return { file, packageManager: manager, presets }
}

/** A missing or blank file means no settings. */
export function readSettings({ cwd, env }: Pick<Context, 'cwd' | 'env'>): Settings {
  const file = path.resolve(cwd, env.TOOL_CONFIG_PATH || path.join(os.homedir(), '.toolrc'))
  return parseSettings(readSource(file), file)
}

/** Replaces the file in one step, keeping its mode and a symbolic link to it. */
function replaceFile(file: string, text: string): void {
  const target = realPath(file)
  const mode = fs.statSync(target, { throwIfNoEntry: false })?.mode ?? 0o600
  const draft = `${target}.${process.pid}.tmp`
  fs.mkdirSync(path.dirname(target), { recursive: true })
  try {
    fs.writeFileSync(draft, text, { mode, flush: true })
    fs.chmodSync(draft, mode)
    fs.renameSync(draft, target)
  } finally {
    fs.rmSync(draft, { force: true })
  }
}

/** Sets one value in the file as it is now. Other keys and comments stay. */
export function writeSetting(file: string, keys: string[], value: unknown): void {
  const source = readSource(file)
  parseSettings(source, file)
  const formattingOptions = { insertSpaces: !/^\t/m.test(source), tabSize: 2 }
  const set = (text: string, at: string[], to: unknown): string =>
    applyEdits(text, modify(text, at, to, { formattingOptions }))
  replaceFile(file, set(set(source, ['version'], FORMAT_VERSION), keys, value))
}
