import type { View } from '../files/view.ts'
import type { State } from '../ledger/timeline.ts'
import { otherNames } from '../merge/pair-files.ts'
import { wordsOf } from './user-content.ts'

/**
 * The generated scripts that the user gave another extension, as old path by new path. A file that
 * has little of the generated one in it is their own.
 */
export function renamedByUser(top: State, disk: View): Map<string, string> {
  const renames = new Map<string, string>()
  for (const [path, content] of top.files) {
    if (content === null || disk.read(path)) continue
    const words = [...new Set(wordsOf(content))]
    const name = otherNames(path, []).find((other) => {
      if (top.files.has(other) || renames.has(other)) return false
      const kept = new Set(wordsOf(disk.read(other)))
      return words.filter((word) => kept.has(word)).length * 2 > words.length
    })
    if (name) renames.set(name, path)
  }
  return renames
}
