import { didYouMean, type ToolError } from '@tool/shared-utils'
import type { Context } from '../system/context.ts'
import { usageError } from '../system/errors.ts'
import {
  assertDepth,
  parseBounded,
  readDocument,
  SETTING_KEYS,
  settingsFile,
} from '../system/settings/settings.ts'
import { valueAt, writeSetting } from '../system/settings/write-setting.ts'

/** One key of the user's settings. */
export interface ConfigEntry {
  /** The settings file. */
  file: string
  /** As it was given. */
  key: string
  /** `null` when the key is not set. */
  value: unknown
}

const badKey = (message: string, hint: string): ToolError =>
  usageError(message, hint, 'BAD_SETTING')

function splitKey(key: string): string[] {
  const keys = key.split(/(?<!\\)\./).map((part) => part.replaceAll('\\.', '.'))
  if (!keys.includes('')) return keys
  throw badKey(`"${key}" is not a key.`, 'Write a name, or a path such as presets.team.bare.')
}

function splitWritableKey(key: string): string[] {
  const keys = splitKey(key)
  if (keys[0] !== 'version') return keys
  throw badKey('"version" is the format of the file.', 'tool sets it by itself.')
}

/** What a value typed on the command line means: JSON where it looks like JSON, else text. */
export function parseValue(key: string, text: string): unknown {
  if (/^\s*[[{"]|^(true|false|null|-?(0|[1-9]\d{0,14}))$/.test(text)) {
    return parseBounded(text, 'The value')
  }
  return key === 'mirrors' ? text.split(/[\s,]+/).filter(Boolean) : text
}

/** Prints one setting. A key that is not set prints nothing. */
export function configGet(context: Context, key: string): ConfigEntry {
  const file = settingsFile(context)
  const value = valueAt(readDocument(file), splitKey(key))
  if (value !== undefined) {
    context.logger.log(typeof value === 'string' ? value : JSON.stringify(value, null, 2))
  }
  return { file, key, value: value ?? null }
}

/** Sets one setting. Dots in `key` lead into objects. */
export function configSet(context: Context, key: string, value: unknown): ConfigEntry {
  const file = settingsFile(context)
  const keys = splitWritableKey(key)
  assertDepth(value, 'The value', keys.length + 1)
  writeSetting(file, keys, value)
  const [first = ''] = keys
  if (!SETTING_KEYS.includes(first)) {
    const known = `${didYouMean(first, SETTING_KEYS)}The settings are: ${SETTING_KEYS.join(', ')}.`
    context.logger.warn(`tool does not read "${first}". ${known}`)
  }
  context.logger.success(`Set ${key} in ${file}`)
  return { file, key, value }
}

/** Deletes one setting, and returns the value that it had. */
export function configDelete(context: Context, key: string): ConfigEntry {
  const file = settingsFile(context)
  const keys = splitWritableKey(key)
  const value = valueAt(readDocument(file), keys)
  if (value === undefined) {
    context.logger.info(`${key} is not set in ${file}`)
  } else {
    writeSetting(file, keys, undefined)
    context.logger.success(`Deleted ${key} from ${file}`)
  }
  return { file, key, value: value ?? null }
}

/** Prints the settings file's path and all that it holds. */
export function configList(context: Context): { file: string; settings: Record<string, unknown> } {
  const file = settingsFile(context)
  const settings = readDocument(file)
  context.logger.log(`// ${file}\n${JSON.stringify(settings, null, 2)}`)
  return { file, settings }
}
