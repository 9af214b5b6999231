import fs from 'node:fs'
import path from 'node:path'
import { codeOf, isInside, isRecord, realPath, renamePath } from '@tool/shared-utils'

/** What earlier builds left behind. Paths start from the project's root. */
export interface BuildRecord {
  /** Gzip sizes, by file name without its hash. */
  sizes: Record<string, number>
  /** For each output folder: `true` if it holds only output, else the files that builds wrote. */
  folders: Record<string, true | string[]>
}

const recordFile = (root: string): string =>
  path.join(root, 'node_modules/.cache/tool/last-build.json')

/** A missing or damaged record counts as empty. That is safe: fewer files are then deleted. */
export function readBuildRecord(root: string): BuildRecord {
  try {
    const { sizes, folders } = JSON.parse(fs.readFileSync(recordFile(root), 'utf8')) as BuildRecord
    if (isRecord(sizes) && isRecord(folders)) return { sizes, folders }
  } catch {
    // Falls through to the empty record.
  }
  return { sizes: {}, folders: {} }
}

export function writeBuildRecord(root: string, record: BuildRecord): void {
  try {
    fs.mkdirSync(path.dirname(recordFile(root)), { recursive: true })
    fs.writeFileSync(recordFile(root), JSON.stringify(record))
  } catch {
    // A read-only node_modules is no reason to fail a good build.
  }
}

/** An output folder as it was before the build. */
export interface OutputScan {
  folder: string
  /** Modification time by path. */
  files: Map<string, number>
  isOutside: boolean
  /** True when the folder is known to hold nothing but output. */
  isOurs: boolean
}

interface Cleaning {
  root: string
  record: BuildRecord
  written: string[]
  /** The folders of tasks that did not run. */
  spared: string[]
}

const modifiedAt = (file: string): number | undefined =>
  fs.lstatSync(file, { throwIfNoEntry: false })?.mtimeMs

/** Links are listed, never followed. A `.git` is left alone: output is often deployed by git. */
function listFiles(dir: string): string[] {
  if (!fs.existsSync(dir)) return []
  return fs
    .readdirSync(dir, { withFileTypes: true })
    .filter(({ name }) => name !== '.git' && name !== '.gitkeep')
    .flatMap((entry) => {
      const file = path.join(dir, entry.name)
      return entry.isDirectory() ? listFiles(file) : [file]
    })
}

export function scanOutput(folder: string, root: string, record: BuildRecord): OutputScan {
  const isOutside = !isInside(realPath(root), realPath(folder))
  const files = isOutside ? [] : listFiles(folder)
  const isOurs =
    files.length === 0 ||
    isInside(path.join(realPath(root), 'dist'), realPath(folder)) ||
    record.folders[path.relative(root, folder)] === true
  return { folder, isOutside, isOurs, files: new Map(files.map((f) => [f, modifiedAt(f) ?? 0])) }
}

/** Returns false if the file stays, as one does on Windows while a program has it open. */
function remove(file: string, folder: string): boolean {
  try {
    fs.rmSync(file, { force: true })
    for (let dir = path.dirname(file); dir !== folder; dir = path.dirname(dir)) {
      if (fs.readdirSync(dir).length === 0) fs.rmdirSync(dir)
    }
  } catch (error) {
    if (!['EPERM', 'EBUSY', 'EACCES'].includes(codeOf(error) ?? '')) throw error
  }
  return modifiedAt(file) === undefined
}

/**
 * Where the disk ignores case, an old `Logo.png` is the very file that the build calls `logo.png`.
 * Renames such a file and returns true. Returns false for any other file.
 */
function renameIfSameFile(file: string, newName: string | undefined): boolean {
  const idOf = (name: string) => fs.lstatSync(name, { bigint: true, throwIfNoEntry: false })?.ino
  if (newName === undefined || idOf(file) !== idOf(newName)) return false
  renamePath(file, newName)
  return true
}

/** Deletes what earlier builds left, and updates the record. Returns a note if files stay. */
export function cleanOutput(
  scan: OutputScan,
  { root, record, written, spared }: Cleaning,
): string | undefined {
  const { folder, files, isOutside, isOurs } = scan
  const name = path.relative(root, folder)
  if (isOutside) return `${name} is outside the project, so old files in it were not removed.`
  const current = new Set(written)
  const writtenByLowerCase = new Map(written.map((file) => [file.toLowerCase(), file]))
  const others = spared.filter((other) => isInside(folder, other))
  // A file that changed during the build was written by a plugin.
  const stale = [...files.keys()]
    .filter((file) => !current.has(file) && modifiedAt(file) === files.get(file))
    .filter((file) => !renameIfSameFile(file, writtenByLowerCase.get(file.toLowerCase())))
  const earlier = record.folders[name]
  const known = new Set(Array.isArray(earlier) ? earlier : [])
  const isOutput = (file: string): boolean => isOurs || known.has(path.relative(root, file))
  const isSpared = (file: string): boolean => others.some((other) => isInside(other, file))
  const locked = stale.filter((file) => isOutput(file) && !isSpared(file) && !remove(file, folder))

  const foreign = stale.filter((file) => !isOutput(file) && !isSpared(file))
  const output = [
    ...written.filter((file) => isInside(folder, file)),
    ...stale.filter((file) => isOutput(file) && isSpared(file)),
    ...locked,
  ]
  record.folders[name] = isOurs || output.map((file) => path.relative(root, file))
  if (locked[0]) return `${path.relative(root, locked[0])} is stale, but is in use or read-only.`
  if (foreign[0] === undefined) return undefined
  const example = path.relative(root, foreign[0])
  return `${name} holds files that no known build wrote, such as ${example}. They were kept.`
}
