import fs from 'node:fs'
import path from 'node:path'
import { isRecord } from '@tool/shared-utils'

/** What earlier builds left behind. Paths start from the project's root. */
export interface BuildRecord {
  /** Gzip sizes, by file name without its hash. */
  sizes: Record<string, number>
  /** For each output folder: `true` if it holds only output, else the files that builds wrote. */
  folders: Record<string, true | string[]>
}

const recordFile = (root: string): string =>
  path.join(root, 'node_modules/.cache/tool/last-build.json')

/** A missing or damaged record counts as empty, which can only mean that less is deleted. */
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
