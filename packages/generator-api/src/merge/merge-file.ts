import { isDeepStrictEqual } from 'node:util'
import { isToolError, parseJson } from '@tool/shared-utils'
import { stripComments } from 'jsonc-parser'
import { editJson } from '../code/edit-json.ts'
import { indentUnit } from '../code/list-edit.ts'
import { fromText, isBinary, sameText, splitLines, toText } from '../files/text.ts'
import { sameContent, type Content } from '../files/view.ts'
import { DEPENDENCY_FIELDS, MANIFEST } from '../package/key-order.ts'
import { dropStatements } from './drop-statements.ts'
import { mergeJson, type Referee } from './merge-json.ts'
import { mergeLines, type Side, type ThreeWay } from './merge-lines.ts'
import { sameCode, isReformatted } from './same-code.ts'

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
