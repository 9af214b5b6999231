import fs from 'node:fs'
import path from 'node:path'

/** What tells that a file is untouched. No program can set the change time back. */
export type Stamp = [modified: number, changed: number, size: number, inode: number]

/** The state of the disk that a cache was made from. */
export interface Inputs {
  /** When the last compilation began. */
  time: number
  /** Tools and installed packages. A change to any of them voids the cache. */
  fixed: Record<string, Stamp>
  /** The project's files. The engine compiles again those that have a newer time. */
  sources: Record<string, Stamp>
  /** By folder, the stems of the names in use, and every entry that has such a stem. */
  rivals: Record<string, { stems: string[]; names: string }>
}

export const isInstalled = (file: string): boolean => /[\\/]node_modules[\\/]/.test(file)

/** `null` for what is not there, `undefined` for a folder. */
export function stampOf(file: string): Stamp | null | undefined {
  try {
    const stats = fs.statSync(file, { throwIfNoEntry: false })
    if (!stats) return null
    if (!stats.isFile()) return undefined
    // pnpm links these to its store, so any install on the machine moves their change time.
    const isShared = stats.nlink > 1 && isInstalled(file)
    return [stats.mtimeMs, isShared ? stats.mtimeMs : stats.ctimeMs, stats.size, stats.ino]
  } catch {
    return null
  }
}

export const stemOf = (name: string): string => name.replace(/(?!^)\..*/, '').toLowerCase()

/** The entries that an import of one of these stems could mean, with the targets of links. */
export function listRivals(dir: string, stems: Set<string>): string {
  try {
    return fs
      .readdirSync(dir, { withFileTypes: true })
      .filter(({ name }) => stems.has(stemOf(name)) && !/\.(test|spec|stories)\./.test(name))
      .map((entry) =>
        entry.isSymbolicLink()
          ? `${entry.name}>${fs.readlinkSync(path.join(dir, entry.name))}`
          : entry.name,
      )
      .sort()
      .join('/')
  } catch {
    return ''
  }
}

const isSame = (a: Stamp, b: Stamp | null | undefined): boolean =>
  a.every((value, index) => value === b?.[index])

/** Whether the engine will notice all that has changed since a cache was made. */
export function areInputsSound({ time, fixed, sources, rivals }: Inputs): boolean {
  const isNoticed = ([file, before]: [string, Stamp]): boolean => {
    const now = stampOf(file)
    return !now || isSame(before, now) || now[0] > Math.max(time, before[0] + 1)
  }
  const hasNoNewRival = ([dir, { stems, names }]: [string, Inputs['rivals'][string]]): boolean => {
    const known = new Set(['', ...names.split('/')])
    return listRivals(dir, new Set(stems))
      .split('/')
      .every((name) => known.has(name))
  }
  return (
    Object.entries(fixed).every(([file, stamp]) => isSame(stamp, stampOf(file))) &&
    Object.entries(sources).every(isNoticed) &&
    Object.entries(rivals).every(hasNoNewRival)
  )
}
