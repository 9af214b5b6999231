import path from 'node:path'
import { isRecord, readBytes } from '@tool/shared-utils'

/** What a project has locked, whichever manager wrote it. */
export interface Lockfile {
  file: string
  /** False for Bun's binary lockfile, of which nothing can be told. */
  isReadable: boolean
  /** True if the name occurs at all, as it does for a folder or a git URL. */
  mentions: (name: string) => boolean
  /** Every locked version of a package, direct or not. */
  versionsOf: (name: string) => string[]
}

const quoteName = (name: string): string => name.replace(/[^\w@/-]/g, '\\$&')

function npmVersions(text: string): (name: string) => string[] {
  let lock: unknown
  try {
    lock = JSON.parse(text)
  } catch {
    // npm mends a lockfile that has merge markers.
    return () => []
  }
  const { packages, dependencies } = isRecord(lock) ? lock : {}
  const listed = packages ?? dependencies
  const entries = Object.entries(isRecord(listed) ? listed : {})
  return (name) =>
    entries
      .filter(([key]) => key === name || key.endsWith(`node_modules/${name}`))
      .flatMap(([, entry]) => (isRecord(entry) && entry.version) || [])
      .map(String)
}

/** An entry of yarn.lock, in Yarn 1's syntax or Yarn 2's. Its first group is the version. */
const yarnEntry = (name: string): RegExp =>
  new RegExp(
    `^"?${quoteName(name)}@.*:\\r?\\n  version:? "?([^"\\s]+)"?\\r?\\n(?:  .*\\r?\\n)*`,
    'gm',
  )

function versionsIn(fileName: string, text: string): (name: string) => string[] {
  if (fileName.endsWith('.json')) return npmVersions(text)
  const pattern = (name: string): RegExp => {
    if (fileName === 'yarn.lock') return yarnEntry(name)
    const start = fileName === 'bun.lock' ? ': \\["' : "^  '?/?"
    return new RegExp(`${start}${quoteName(name)}[@/](\\d[^\\s'"(:_]*)`, 'gm')
  }
  return (name) => [...text.matchAll(pattern(name))].map(([, version = '']) => version)
}

/** The first of the files `names` that `dir` has. */
export function readLockfile(dir: string, names: readonly string[]): Lockfile | undefined {
  for (const name of names) {
    const file = path.join(dir, name)
    const text = readBytes(file)?.toString()
    if (text === undefined) continue
    const isReadable = name !== 'bun.lockb'
    const mentions = (id: string): boolean =>
      new RegExp(`(^|[\\s'"/])${quoteName(id)}['"@:]`, 'm').test(text)
    return { file, isReadable, mentions, versionsOf: versionsIn(name, text) }
  }
  return undefined
}

/**
 * Yarn locks each range apart, and resolves a new one afresh. This gives the text of a yarn.lock
 * in which `range` leads to the entry that `version` has.
 */
export function lockYarnRange(text: string, name: string, range: string, version: string): string {
  const entries = [...text.matchAll(yarnEntry(name))]
  const key = `${name}@${/^__metadata:/m.test(text) ? 'npm:' : ''}${range}`
  const keysOf = (entry: string): string[] =>
    entry
      .replace(/:\r?\n[^]*/, '')
      .replaceAll('"', '')
      .split(', ')
  if (entries.some(([entry]) => keysOf(entry).includes(key))) return text
  const [entry] =
    entries.find(([all, found]) => found === version && !all.includes('@patch:')) ?? []
  return entry ? `${text}\n${entry.replace(/.*/, () => `"${key}":`)}` : text
}
