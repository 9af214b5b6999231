import { findScriptBlocks, parseScript, UnexpectedShape } from '../code/parse-script.ts'
import { toText } from '../files/text.ts'
import { sameContent, type Content } from '../files/view.ts'
import { mergeFile } from './merge-file.ts'
import type { Pairing } from './pair-files.ts'

const hasTypedBlock = (content: Content): boolean =>
  content !== null && findScriptBlocks(toText(content)).some(({ lang }) => lang.startsWith('ts'))

/** Whether their side moves a file into or out of TypeScript, while mine is plain JavaScript. */
function isRetyped({ path, from, mine, base, theirs }: Pairing): boolean {
  if (!mine || !base || !theirs) return false
  try {
    if (path.endsWith('.vue')) {
      return hasTypedBlock(base) !== hasTypedBlock(theirs) && !hasTypedBlock(mine)
    }
    if (/\.tsx?$/.test(path) === /\.tsx?$/.test(from)) return false
    parseScript('mine.js', toText(mine))
    return true
  } catch (error) {
    if (error instanceof UnexpectedShape) return false
    throw error
  }
}

/**
 * Resolves a conflict between the user's JavaScript and a template's types, which are no reason to
 * give up their code. Gives `undefined` for a conflict of another kind.
 */
export function mergeRetyped(pairing: Pairing): Content | undefined {
  if (!isRetyped(pairing)) return undefined
  const merge = (side: 'mine' | 'theirs'): Content =>
    mergeFile(pairing.path, pairing, side, { keepsInsertions: true })
  // The types are kept or dropped together, since some may refer to others.
  return sameContent(merge('mine'), merge('theirs')) ? merge('mine') : pairing.mine
}
