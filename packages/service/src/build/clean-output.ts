import fs from 'node:fs'
import path from 'node:path'
import { isInside, realPath } from '@tool/shared-utils'
import type { BuildRecord } from './build-record.ts'

/** An output folder as it was before the build. */
export interface Survey {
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

export function surveyOutput(folder: string, root: string, record: BuildRecord): Survey {
  const isOutside = !isInside(realPath(root), realPath(folder))
  const files = isOutside ? [] : listFiles(folder)
  const isOurs =
    files.length === 0 ||
    isInside(path.join(realPath(root), 'dist'), realPath(folder)) ||
    record.folders[path.relative(root, folder)] === true
  return { folder, isOutside, isOurs, files: new Map(files.map((f) => [f, modifiedAt(f) ?? 0])) }
}

function remove(file: string, folder: string): void {
  fs.rmSync(file, { force: true })
  for (let dir = path.dirname(file); dir !== folder; dir = path.dirname(dir)) {
    if (fs.readdirSync(dir).length > 0) return
    fs.rmdirSync(dir)
  }
}

/** Deletes what earlier builds left, and updates the record. Returns a note if it held back. */
export function cleanOutput(
  survey: Survey,
  { root, record, written, spared }: Cleaning,
): string | undefined {
  const { folder, files, isOutside, isOurs } = survey
  const name = path.relative(root, folder)
  if (isOutside) return `${name} is outside the project, so old files in it were not removed.`
  const current = new Set(written)
  const others = spared.filter((other) => isInside(folder, other))
  // A file that changed during the build was written by a plugin.
  const stale = [...files.keys()].filter(
    (file) => !current.has(file) && modifiedAt(file) === files.get(file),
  )
  const earlier = record.folders[name]
  const known = new Set(Array.isArray(earlier) ? earlier : [])
  const isOutput = (file: string): boolean => isOurs || known.has(path.relative(root, file))
  const isSpared = (file: string): boolean => others.some((other) => isInside(other, file))
  for (const file of stale) if (isOutput(file) && !isSpared(file)) remove(file, folder)

  const foreign = stale.filter((file) => !isOutput(file) && !isSpared(file))
  const output = [
    ...written.filter((file) => isInside(folder, file)),
    ...stale.filter((file) => isOutput(file) && isSpared(file)),
  ]
  record.folders[name] = isOurs || output.map((file) => path.relative(root, file))
  if (foreign[0] === undefined) return undefined
  const example = path.relative(root, foreign[0])
  return `${name} holds files that no known build wrote, such as ${example}. They were kept.`
}
