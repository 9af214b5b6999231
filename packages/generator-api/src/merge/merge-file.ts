import { isDeepStrictEqual } from 'node:util'
import { isRecord, isToolError, parseJson } from '@tool/shared-utils'
import { stripComments } from 'jsonc-parser'
import { editJson } from '../code/edit-json.ts'
import { indentUnit } from '../code/list-edit.ts'
import { sameTokens } from '../code/parse-script.ts'
import { fromText, isBinary, sameText, splitLines, toText } from '../files/text.ts'
import { sameContent, type Content } from '../files/view.ts'
import { DEPENDENCY_FIELDS, isSorted, MANIFEST, sortKeys } from '../package/key-order.ts'
import { findHunks } from './hunks.ts'
import { mergeLines, type Side, type ThreeWay } from './merge-lines.ts'

// What plugins inject: a whole import or `app.use()` on a line of its own.
const STATEMENT = /^\s*(import\b[^/]*['"][^'"]+['"]|[\w$]+\.use\([^()]*\));?\s*$/

const withoutFormatting = (line: string): string => line.replace(/[\s;]/g, '').replaceAll('"', "'")

/**
 * Takes the statements that their side deleted out of mine and the base, wherever they now are. A
 * merge by position would leave one that was sorted elsewhere, or that has a new neighbour.
 */
function dropStatements({ mine, base, theirs }: ThreeWay<string[]>): ThreeWay<string[]> {
  const count = (lines: string[], key: string): number =>
    lines.filter((line) => STATEMENT.test(line) && withoutFormatting(line) === key).length
  const gone = new Set(
    findHunks(base, theirs)
      .flatMap(({ start, end, lines }) => (lines.length === 0 ? base.slice(start, end) : []))
      .filter((line) => STATEMENT.test(line))
      .map(withoutFormatting)
      .filter((key) => count(base, key) === 1 && count(mine, key) === 1 && !count(theirs, key)),
  )
  const stays = (line: string): boolean => !gone.has(withoutFormatting(line))
  return { mine: mine.filter(stays), base: base.filter(stays), theirs }
}

/** Decides a value that both sides changed. `keys` leads to it. */
type Referee = (keys: readonly string[], values: ThreeWay<unknown>) => Side

const own = (record: Record<string, unknown>, key: string): unknown =>
  Object.hasOwn(record, key) ? record[key] : undefined

/** My keys in my order, with each new key of theirs after the one that precedes it there. */
function mergeKeys(mine: readonly string[], theirs: readonly string[]): string[] {
  if (mine.length > 0 && isSorted(mine) && isSorted(theirs)) {
    return sortKeys([...new Set([...mine, ...theirs])])
  }
  const keys = [...mine]
  theirs.forEach((key, index) => {
    if (!keys.includes(key)) keys.splice(keys.indexOf(theirs[index - 1] ?? key) + 1, 0, key)
  })
  return keys
}

/** Merges parsed JSON key by key and item by item. `undefined` stands for a missing value. */
function mergeJson(
  values: ThreeWay<unknown>,
  referee: Referee,
  keys: readonly string[] = [],
): unknown {
  const { mine, base, theirs } = values
  if (isDeepStrictEqual(base, theirs) || isDeepStrictEqual(mine, theirs)) return mine
  if (isDeepStrictEqual(mine, base)) return theirs

  const [a, b, c] = [mine, base, theirs].map((value) => (value === undefined ? {} : value))
  if (isRecord(a) && isRecord(b) && isRecord(c)) {
    const entries = mergeKeys(Object.keys(a), Object.keys(c))
      .map((key): [string, unknown] => {
        const inner = { mine: own(a, key), base: own(b, key), theirs: own(c, key) }
        return [key, mergeJson(inner, referee, [...keys, key])]
      })
      .filter(([, value]) => value !== undefined)
    const isGone = entries.length === 0 && (mine === undefined || theirs === undefined)
    return isGone ? undefined : Object.fromEntries(entries)
  }

  const lists = [mine, base, theirs].map((value) => (value === undefined ? [] : value))
  if (lists.every((list) => Array.isArray(list))) {
    const [x = [], y = [], z = []] = lists.map((list) => list.map((item) => JSON.stringify(item)))
    const items = mergeLines({ mine: x, base: y, theirs: z }, referee(keys, values), () => true)
    return items.map((item): unknown => JSON.parse(item))
  }
  return values[referee(keys, values)]
}

// Languages where layout carries no meaning.
const FREE_FORM = /\.([cm]?[jt]s|[jt]sx|vue|css|scss|less|html|jsonc?)$/

/** True when two pieces of a file differ only in what a formatter changes. */
const isReformatted = (path: string, a: string, b: string): boolean =>
  FREE_FORM.test(path) && sameTokens(a, b)

const sameCode = (path: string, a: Content, b: Content): boolean =>
  !!a && !!b && !isBinary(a) && !isBinary(b) && isReformatted(path, toText(a), toText(b))

const LIST_FILE = /(^|\/)\.([\w-]*ignore|gitattributes|browserslistrc)$/
const JSON_FILE = /\.(jsonc?|webmanifest)$|(^|\/)\.(babel|swc|prettier|eslint|postcss)rc$/
const IMPORT_LINE = /^\s*import\b.*['"];?\s*$/

function mergeText(
  path: string,
  texts: ThreeWay<string>,
  prefer: Side,
  { isRemoval = false, keepsInsertions = false }: MergeOptions = {},
): string {
  const isOpen = (text: string): boolean => text !== '' && !text.endsWith('\n')
  const lines = (text: string): string[] => splitLines(isOpen(text) ? `${text}\n` : text)
  const { mine, base, theirs } = texts
  const merged = mergeLines(
    dropStatements({ mine: lines(mine), base: lines(base), theirs: lines(theirs) }),
    prefer,
    (line) => keepsInsertions || LIST_FILE.test(path) || IMPORT_LINE.test(line),
    (own, original) => isRemoval && isReformatted(path, own, original),
  ).join('')
  const endsOpen = isOpen(mine) === isOpen(base) ? isOpen(theirs) : isOpen(mine)
  return endsOpen ? merged.slice(0, -1) : merged
}

function tryJson(text: string): unknown {
  try {
    return parseJson(text, 'merge')
  } catch (error) {
    if (isToolError(error)) return undefined
    throw error
  }
}

/** Without comments, a merge by keys loses nothing, and it indents as the user does. */
const isPlainJson = (text: string): boolean => stripComments(text) === text

function mergeJsonText(
  path: string,
  texts: ThreeWay<string>,
  referee: Referee,
): string | undefined {
  const [mine, base, theirs] = [texts.mine, texts.base || '{}', texts.theirs].map(tryJson)
  if (mine === undefined || base === undefined || theirs === undefined) return undefined
  const value = mergeJson({ mine, base, theirs }, referee)
  // A merge by lines also carries comments, so it is used whenever it is clean and means the same.
  const byLines = mergeText(path, texts, 'mine')
  const isClean = byLines === mergeText(path, texts, 'theirs')
  const isAlike = indentUnit(texts.mine) === indentUnit(texts.theirs)
  if (
    isClean &&
    (isAlike || !isPlainJson(texts.theirs)) &&
    isDeepStrictEqual(tryJson(byLines), value)
  )
    return byLines
  return editJson(texts.mine, value, path)
}

export interface MergeOptions {
  note?: (message: string) => void
  /** A plugin is being taken out, and formatting alone is no reason to keep its code. */
  isRemoval?: boolean
  /** Where both sides add lines at one point, mine come first and theirs follow. */
  keepsInsertions?: boolean
}

/**
 * Merges a file three ways, in the encoding and line endings of `mine`. A dependency range that
 * both sides changed stays mine, whichever side is preferred, and `note` hears of it.
 */
export function mergeFile(
  path: string,
  { mine, base, theirs }: ThreeWay<Content>,
  prefer: Side,
  options: MergeOptions = {},
): Content {
  const { note, isRemoval } = options
  if (sameText(base, theirs) || sameText(mine, theirs)) return mine
  if (sameContent(mine, base)) return theirs
  if (isRemoval && !theirs && sameCode(path, mine, base)) return null
  const mergesWithoutBase = path === MANIFEST || LIST_FILE.test(path)
  if (!mine || !theirs || [mine, base, theirs].some(isBinary) || (!base && !mergesWithoutBase)) {
    return prefer === 'theirs' || sameText(mine, base) ? theirs : mine
  }

  const referee: Referee = ([field = '', name], values) => {
    if (path !== MANIFEST || !name || !DEPENDENCY_FIELDS.includes(field)) return prefer
    const offered = typeof values.theirs === 'string' ? `, not ${values.theirs}` : ''
    note?.(
      typeof values.mine === 'string'
        ? `Kept your version of ${name} (${values.mine}${offered}).`
        : `Left out ${name}, which you had removed.`,
    )
    return 'mine'
  }
  const texts = { mine: toText(mine), base: base ? toText(base) : '', theirs: toText(theirs) }
  const asJson = JSON_FILE.test(path) ? mergeJsonText(path, texts, referee) : undefined
  return fromText(asJson ?? mergeText(path, texts, prefer, options), mine, path)
}

/** Why a file stays as the user has it, when one side deleted it and the other changed it. */
export function keptNote(
  path: string,
  { mine, base, theirs }: ThreeWay<Content>,
  isRemoval = false,
): string | null {
  if (!base || sameText(mine, base) || sameText(theirs, base)) return null
  if (isRemoval && sameCode(path, mine, base)) return null
  if (mine && !theirs) return `Kept ${path}, because you edited it.`
  return theirs && !mine ? `Did not update ${path}, because you deleted it.` : null
}
