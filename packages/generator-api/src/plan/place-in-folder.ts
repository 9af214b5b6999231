import { sameText } from '../files/text.ts'
import { sameContent, type View } from '../files/view.ts'
import { mergeFile } from '../merge/merge-file.ts'
import type { FileChange } from './types.ts'

/** The files of a new project that a folder already has, with other content. */
export function findCollisions(changes: readonly FileChange[], disk: View): string[] {
  return changes
    .filter(({ path, after }) => disk.read(path) !== null && !sameText(disk.read(path), after))
    .map(({ path }) => path)
}

/**
 * Fits a project that was planned for an empty folder into a real one. `force` replaces files that
 * collide. `merge` keeps them, and adds what package.json and lists such as .gitignore lack.
 */
export function placeInFolder(
  changes: readonly FileChange[],
  disk: View,
  existing: 'force' | 'merge',
): FileChange[] {
  return changes.flatMap((change) => {
    const { path, after: theirs } = change
    const mine = disk.read(path)
    const isReplaced = existing === 'force' && !sameText(mine, theirs)
    const after = isReplaced ? theirs : mergeFile(path, { mine, base: null, theirs }, 'mine')
    return sameContent(mine, after) ? [] : [{ ...change, before: mine, after }]
  })
}
