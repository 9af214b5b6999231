import { findScriptBlocks, listNodes, parseScript, UnexpectedShape } from '../code/parse-script.ts'
import { toText } from '../files/text.ts'
import { mergeFile } from './merge-file.ts'
import type { Pairing } from './pair-files.ts'

const TYPED = /\.[cm]?tsx?$/

function hasTypes(name: string, code: string): boolean {
  return listNodes(parseScript(name, code).ast.program).some(
    (node) =>
      node.type.startsWith('TS') ||
      ('importKind' in node && node.importKind === 'type') ||
      ('exportKind' in node && node.exportKind === 'type'),
  )
}

/** True when their side turns a file into JavaScript, and the merge would leave my types in it. */
export function strandsTypes(pairing: Pairing, isRemoval?: boolean): boolean {
  const { path, from, mine, theirs } = pairing
  const isVue = path.endsWith('.vue')
  if (!mine || !theirs || !(isVue || (TYPED.test(from) && /\.[cm]?jsx?$/.test(path)))) return false
  const merged = toText(mergeFile(path, pairing, 'mine', { isRemoval }) ?? mine)
  try {
    if (!isVue) return hasTypes(from, merged)
    const typed = findScriptBlocks(toText(mine)).find(({ lang }) => lang.startsWith('ts'))
    return findScriptBlocks(merged).some(
      ({ lang, start, end }) =>
        typed && lang.startsWith('js') && hasTypes(`a.${typed.lang}`, merged.slice(start, end)),
    )
  } catch (error) {
    if (error instanceof UnexpectedShape) return false
    throw error
  }
}

export const keptTypesNote = ({ from }: Pairing): string =>
  `Kept ${from} as TypeScript, because you wrote types in it.`
