import type { Node, ObjectExpression, ObjectProperty } from '@babel/types'
import { isRecord, parseJson, toJsKey, ToolError } from '@tool/shared-utils'
import { isSeq, parseDocument, stringify, type Document } from 'yaml'
import type { ConfigTransform, Tree } from '../api/types.ts'
import { editJson } from '../code/edit-json.ts'
import { hang, indentAt, indentUnit, insertItem, splice } from '../code/list-edit.ts'
import { sameTokens, sourceOf, spanOf, UnexpectedShape } from '../code/parse-script.ts'
import { splitLines } from '../files/text.ts'
import { mergeLines } from '../merge/merge-lines.ts'
import { MANIFEST } from '../package/key-order.ts'
import { readTreeManifest, writeJson } from '../package/manifest-file.ts'
import { mergeDeep, valueAt } from '../package/merge-deep.ts'
import { findConfig, keyOf } from './find-config.ts'
import { holdsCode, toJsModule, toJsSource } from './js-value.ts'

function findConfigObject(path: string, source: string): ObjectExpression {
  const config = findConfig(path, source)
  if (config?.type === 'ObjectExpression') return config
  throw new UnexpectedShape('it does not export a plain object')
}

/** The source after one more edit, or `undefined` when `node` already holds `value`. */
function nextEdit(source: string, node: Node, value: unknown, name: string): string | undefined {
  const code = (item: unknown): string => toJsSource(item, indentUnit(source))
  if (node.type === 'ObjectExpression' && isRecord(value)) {
    const list = { ...spanOf(node), items: node.properties.map(spanOf) }
    for (const [key, item] of Object.entries(value)) {
      const property = node.properties.findLast((candidate) => keyOf(source, candidate) === key)
      const edited = property
        ? nextEdit(source, (property as Partial<ObjectProperty>).value ?? property, item, key)
        : insertItem(source, list, list.items.length, `${toJsKey(key)}: ${code(item)}`, ',')
      if (edited !== undefined) return edited
    }
    return undefined
  }
  if (node.type === 'ArrayExpression' && Array.isArray(value)) {
    const elements = node.elements.filter((element) => element !== null)
    const present = elements.map((element) => sourceOf(source, element))
    const missing = value
      .map(code)
      .find((item) => !present.some((other) => sameTokens(item, other)))
    const list = { ...spanOf(node), items: elements.map(spanOf) }
    return missing && insertItem(source, list, elements.length, missing, ',')
  }
  if (sameTokens(sourceOf(source, node), code(value))) return undefined
  if (!node.type.endsWith('Literal')) throw new UnexpectedShape(`it computes "${name}"`)
  const { start, end } = spanOf(node)
  return splice(source, start, end, hang(code(value), indentAt(source, start)))
}

/** Merges `value` into the object that a JS or TS config file exports. Other lines stay. */
export function mergeJsConfig(path: string, source: string, value: unknown): string {
  // Each edit completes one part of the value. Only code that prints differently once parsed could
  // loop.
  let result = source
  for (let left = toJsSource(value).split(/[,:]/).length; left >= 0; left--) {
    const next = nextEdit(result, findConfigObject(path, result), value, 'the config')
    if (next === undefined) return result
    result = next
  }
  throw new UnexpectedShape('the value is not a single expression')
}

type Format = keyof ConfigTransform['file']

interface ConfigFormat {
  canHold: (value: unknown) => boolean
  create: (value: unknown, esm: boolean) => string
  merge: (text: string, value: unknown, path: string) => string
}

function setInYaml(document: Document, value: unknown, keys: readonly string[]): void {
  const present = valueAt(document.toJS(), keys)
  const node = document.getIn(keys, true)
  if (isRecord(present) && isRecord(value)) {
    for (const [key, item] of Object.entries(value)) setInYaml(document, item, [...keys, key])
  } else if (isSeq(node) && Array.isArray(present) && Array.isArray(value)) {
    const merged = mergeDeep(present, value) as unknown[]
    for (const item of merged.slice(present.length)) node.add(document.createNode(item))
  } else if (keys.length === 0) document.contents = document.createNode(value)
  else document.setIn(keys, value)
}

function mergeYaml(text: string, value: unknown): string {
  const document = parseDocument(text)
  if (document.errors.length > 0) throw new UnexpectedShape('it is not valid YAML')
  const layout = { indent: indentUnit(text).length, lineWidth: 0 }
  const base = splitLines(document.toString(layout))
  setInYaml(document, value, [])
  const printed = document.toString(layout)
  // Printing normalises the layout, so only the lines that the new value changes are taken over.
  const mine = splitLines(text.replace(/[^\n]$/, '$&\n'))
  const merged = mergeLines({ mine, base, theirs: splitLines(printed) }, 'theirs', () => true)
  const check = parseDocument(merged.join(''))
  const meansTheSame =
    check.errors.length === 0 && JSON.stringify(check.toJS()) === JSON.stringify(document.toJS())
  return meansTheSame ? merged.join('') : printed
}

function mergeLineFile(text: string, value: unknown): string {
  const present = text.split('\n').map((line) => line.trim())
  const missing = [value].flat().filter((line) => !present.includes(String(line).trim()))
  return missing.length === 0 ? text : `${text.replace(/[^\n]$/, '$&\n')}${missing.join('\n')}\n`
}

const isData = (value: unknown): boolean => !holdsCode(value)

const FORMATS: Record<Format, ConfigFormat> = {
  js: {
    canHold: () => true,
    create: toJsModule,
    merge: (text, value, path) => mergeJsConfig(path, text, value),
  },
  json: {
    canHold: isData,
    create: (value) => `${JSON.stringify(value, null, 2)}\n`,
    merge: (text, value, path) => editJson(text, mergeDeep(parseJson(text, path), value), path),
  },
  yaml: { canHold: isData, create: (value) => stringify(value), merge: mergeYaml },
  lines: {
    canHold: (value) => isData(value) && [value].flat().every((line) => typeof line === 'string'),
    create: (value) => mergeLineFile('', value),
    merge: mergeLineFile,
  },
}

function configFormat(name: string): ConfigFormat {
  if (Object.hasOwn(FORMATS, name)) return FORMATS[name as Format]
  throw new ToolError(`"${name}" is not a config format.`, {
    code: 'BAD_ARGUMENT',
    hint: `Use one of: ${Object.keys(FORMATS).join(', ')}.`,
  })
}

interface ConfigMove {
  field: string
  transform: ConfigTransform | undefined
  /** Makes a file if there is none. A file that exists is always used. */
  mayCreate: boolean
}

const isModuleFile = (path: string, packageType: unknown): boolean =>
  /\.(mjs|m?ts)$/.test(path) || (packageType === 'module' && !/\.c[jt]s$/.test(path))

/** Moves a field of package.json into its config file. Returns a manual step if one is needed. */
export function moveConfig(tree: Tree, move: ConfigMove): string | undefined {
  const { [move.field]: value, ...rest } = readTreeManifest(tree)
  if (value === undefined) return undefined
  const places = Object.entries(move.transform?.file ?? {}).flatMap(([name, paths]) =>
    paths.map((path) => ({ path, format: configFormat(name) })),
  )
  const fresh = places.find(({ format }) => format.canHold(value))
  const mustMove = holdsCode(value)
  const place =
    places.find(({ path }) => tree.exists(path)) ?? (move.mayCreate || mustMove ? fresh : undefined)
  if (!place && mustMove) {
    throw new ToolError(`The field "${move.field}" holds code, which package.json cannot.`, {
      code: 'BAD_ARGUMENT',
      hint: `Name a JS file for it: api.addConfigTransform('${move.field}', { file: { js: ['…'] } })`,
    })
  }
  if (!place) return undefined

  const { path, format } = place
  writeJson(tree, MANIFEST, rest)
  try {
    if (!format.canHold(value)) throw new UnexpectedShape('its format cannot hold the value')
    const text = tree.read(path)
    const esm = isModuleFile(path, rest.type)
    tree.write(path, text?.trim() ? format.merge(text, value, path) : format.create(value, esm))
    return undefined
  } catch (error) {
    if (!(error instanceof UnexpectedShape)) throw error
    return `Could not edit ${path}, because ${error.message}. Add this by hand:\n${toJsSource(value)}`
  }
}
