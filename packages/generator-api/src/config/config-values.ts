import { parseJson, ToolError } from '@tool/shared-utils'
import { parseDocument, type Document } from 'yaml'
import { editJson } from '../code/edit-json.ts'
import { indentUnit } from '../code/list-edit.ts'
import { UnexpectedShape } from '../code/parse-script.ts'
import { readJsValues, setJsValue, type ConfigKeys } from './js-config-values.ts'

const isScript = (path: string): boolean => /\.[cm]?[jt]s$/.test(path)
const isYaml = (path: string): boolean => /\.ya?ml$/.test(path)

function parseYaml(text: string): Document {
  const document = parseDocument(text)
  if (document.errors.length > 0) throw new UnexpectedShape('it is not valid YAML')
  return document
}

function withValue(data: unknown, [key, ...rest]: ConfigKeys, value: unknown): unknown {
  if (key === undefined) return value
  const isContainer = typeof data === 'object' && data !== null
  if (!isContainer && value === undefined) return data
  const entries = new Map<string, unknown>(isContainer ? Object.entries(data) : [])
  entries.set(String(key), withValue(entries.get(String(key)), rest, value))
  const kept = [...entries].filter(([, item]) => item !== undefined)
  return Array.isArray(data) ? kept.map(([, item]) => item) : Object.fromEntries(kept)
}

function explained<T>(path: string, verb: string, work: () => T): T {
  try {
    return work()
  } catch (error) {
    if (!(error instanceof UnexpectedShape)) throw error
    throw new ToolError(`${path} cannot be ${verb} here, because ${error.message}.`, {
      code: 'UNEXPECTED_SHAPE',
      file: path,
      hint: 'Change the file in an editor.',
    })
  }
}

/** The values that a JS, TS, JSON or YAML config spells out. Its code is not run. */
export function readConfigValues(path: string, text: string): unknown {
  return explained(path, 'read', (): unknown => {
    if (isScript(path)) return readJsValues(path, text)
    return isYaml(path) ? parseYaml(text).toJS() : parseJson(text, path)
  })
}

/** The text of a config with one value set, or with `undefined` deleted. Comments stay. */
export function setConfigValue(
  path: string,
  text: string,
  keys: ConfigKeys,
  value: unknown,
): string {
  return explained(path, 'changed', () => {
    if (isScript(path)) return setJsValue(path, text, keys, value)
    if (!isYaml(path)) return editJson(text, withValue(parseJson(text, path), keys, value), path)
    const document = parseYaml(text)
    if (value !== undefined) document.setIn(keys, value)
    else if (document.hasIn(keys)) document.deleteIn(keys)
    return document.toString({ indent: indentUnit(text).length, lineWidth: 0 })
  })
}
