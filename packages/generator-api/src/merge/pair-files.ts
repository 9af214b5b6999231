import { sameContent, type Content, type View } from '../files/view.ts'
import type { ThreeWay } from './merge-lines.ts'

/** The three versions of one file, which may have had three names. */
export interface Pairing extends ThreeWay<Content> {
  /** Where the merged file belongs. */
  path: string
  /** Where my version is now. */
  from: string
}

/** Renames that generators made, in either direction. */
export type Renames = readonly (readonly [string, string])[]

const SCRIPT_EXTENSIONS = ['js', 'ts', 'jsx', 'tsx', 'mjs', 'mts', 'cjs', 'cts']

/** The other names that a file may go by: after a known rename, or in another script language. */
export function otherNames(path: string, renames: Renames): string[] {
  const names = new Set([path])
  for (const name of names) {
    for (const pair of renames) if (pair.includes(name)) pair.forEach((other) => names.add(other))
    const [, stem, extension = ''] = /^(.*)\.(\w+)$/.exec(name) ?? []
    if (!SCRIPT_EXTENSIONS.includes(extension)) continue
    for (const other of SCRIPT_EXTENSIONS) names.add(`${stem}.${other}`)
  }
  return [...names].slice(1)
}

/** Lines up the files among `paths` that they changed, following renames on both sides. */
export function pairFiles(
  { mine, base, theirs }: ThreeWay<View>,
  paths: Iterable<string>,
  renames: Renames,
): Pairing[] {
  const taken = new Set<string>()
  const nameIn = (side: View, path: string): string => {
    if (base.read(path) === null || side.read(path) !== null) return path
    const isNew = (name: string): boolean =>
      !taken.has(name) && base.read(name) === null && side.read(name) !== null
    return otherNames(path, renames).find(isNew) ?? path
  }
  const isDeleted = (path: string): number => Number(theirs.read(path) === null)
  const changed = [...new Set(paths)]
    .filter((path) => !sameContent(base.read(path), theirs.read(path)))
    .sort((a, b) => isDeleted(b) - isDeleted(a))

  return changed.flatMap((path) => {
    if (taken.has(path)) return []
    const from = nameIn(mine, path)
    const moved = nameIn(theirs, path)
    const isFree = moved === from || mine.read(moved) === null
    const to = isFree ? moved : path
    taken.add(from).add(to)
    const versions = { mine: mine.read(from), base: base.read(path), theirs: theirs.read(to) }
    return [{ path: to === path ? from : to, from, ...versions }]
  })
}
