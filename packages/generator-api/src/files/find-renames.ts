import { sameText } from './text.ts'
import type { Files, View } from './view.ts'

/** Files that were moved by writing a copy and deleting the original: old path by new path. */
export function findRenames(below: View, files: Files): Map<string, string> {
  const renames = new Map<string, string>()
  const gone = new Set([...files.keys()].filter((path) => !files.get(path) && below.read(path)))
  for (const [path, content] of gone.size > 0 ? files : []) {
    if (!content?.length || below.read(path) !== null) continue
    const source = [...gone].find((other) => sameText(below.read(other), content))
    if (source === undefined) continue
    gone.delete(source)
    renames.set(path, source)
  }
  return renames
}
