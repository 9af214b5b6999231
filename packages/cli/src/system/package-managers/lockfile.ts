import fs from 'node:fs'
import path from 'node:path'
import { escapeRegExp } from '@tool/internal/text'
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
  /** The locked packages, for pnpm and Bun. */
  names: () => string[]
}

/** A range that is to resolve to one version. */
export interface Pin {
  name: string
  range: string
  version: string
  /** The official package that asks for it, if package.json does not. */
  parent?: string
}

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
    `^"?${escapeRegExp(name)}@.*:\\r?\\n  version:? "?([^"\\s]+)"?\\r?\\n(?:  .*\\r?\\n)*`,
    'gm',
  )

function versionsIn(fileName: string, text: string): (name: string) => string[] {
  if (fileName.endsWith('.json')) return npmVersions(text)
  const pattern = (name: string): RegExp => {
    if (fileName === 'yarn.lock') return yarnEntry(name)
    const start = fileName === 'bun.lock' ? ': \\["' : "^  '?/?"
    return new RegExp(`${start}${escapeRegExp(name)}[@/](\\d[^\\s'"(:_]*)`, 'gm')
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
      new RegExp(`(^|[\\s'"/])${escapeRegExp(id)}['"@:]`, 'm').test(text)
    const names = (): string[] => [
      ...new Set(text.match(/(?<=^ {2}'?\/?|: \[")@?[\w./-]+(?=@\d)/gm)),
    ]
    return { file, isReadable, mentions, names, versionsOf: versionsIn(name, text) }
  }
  return undefined
}

/**
 * Yarn locks each range apart, and resolves a new one afresh. This gives the text of a yarn.lock
 * in which `range` leads to the entry that `version` has.
 */
export function lockYarnRange(text: string, { name, range, version }: Pin): string {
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

/**
 * pnpm resolves a range again once it has changed, and under a cut-off date would go back to an
 * older version. This gives the text of a pnpm-lock.yaml in which the project `member` has `range`,
 * if it has locked `version`.
 */
export function lockPnpmRange(text: string, member: string, { name, range, version }: Pin): string {
  const lines = '\\r?\\n(?:    .*\\r?\\n)*?'
  const start = `^  '?${escapeRegExp(member)}'?:${lines}      '?${escapeRegExp(name)}'?:\\s+specifier: `
  const entry = new RegExp(`(${start}).*(?=\\s+version: ${escapeRegExp(version)}[(\\s])`, 'm')
  return text.replace(entry, (all, before: string) =>
    all.slice(before.length).replaceAll("'", '') === range ? all : `${before}'${range}'`,
  )
}

/** Reads files that an install may write, and gives a function that puts them back. */
export function rememberFiles(dir: string, names: readonly string[]): () => void {
  const files = names.map((name) => path.join(dir, name))
  const saved = files.map((file) => ({ file, before: readBytes(file) }))
  return () => {
    for (const { file, before } of saved) {
      if (!before) fs.rmSync(file, { force: true })
      else if (!readBytes(file)?.equals(before)) fs.writeFileSync(file, before)
    }
  }
}
