/** A file's bytes, or `null` when there is no such file. */
export type Content = Buffer | null

/** Files by project path. `null` stands for a deleted one. */
export type Files = ReadonlyMap<string, Content>

/** A read-only state of a project: on disk, in memory, or one over the other. */
export interface View {
  read: (path: string) => Content
  /** Every file below `dir` (`''` for the project), sorted. */
  list: (dir: string) => string[]
  /** A file's permissions. Only the disk knows them. */
  mode?: (path: string) => number
}

export const emptyView: View = { read: () => null, list: () => [] }

export function sameContent(a: Content, b: Content): boolean {
  return a === null || b === null ? a === b : a.equals(b)
}

/** `below`, with `files` laid over it. */
export function overlay(below: View, files: Files): View {
  return {
    read(path) {
      const content = files.get(path)
      return content === undefined ? below.read(path) : content
    },
    list(dir) {
      const own = [...files.keys()].filter((path) => dir === '' || path.startsWith(`${dir}/`))
      const all = new Set([...below.list(dir), ...own])
      return [...all].filter((path) => files.get(path) !== null).sort()
    },
  }
}

/** Those of `files` that differ from what `view` holds. */
export function changedFrom(view: View, files: Iterable<[string, Content]>): Map<string, Content> {
  return new Map([...files].filter(([path, content]) => !sameContent(view.read(path), content)))
}
