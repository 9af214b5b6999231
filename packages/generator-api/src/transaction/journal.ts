import fs from 'node:fs'
import path from 'node:path'
import { readJsonObject, ToolError } from '@tool/shared-utils'
import * as v from 'valibot'
import { contentHash } from '../files/content-hash.ts'
import { isRelativePath } from '../files/project-path.ts'
import type { Content } from '../files/view.ts'
import { writeDurably } from './write-file.ts'

const JOURNAL_FORMAT = 1

export interface JournalEntry {
  path: string
  /** The name of the backup, or `null` when there was no file. */
  before: string | null
  /** Everything that the command put there, in order. Empty while an install may write it. */
  written: (string | null)[]
  mode?: number
  mtimeMs?: number
  /** True when a hook changed the mode. */
  modeChanged?: boolean
}

/** What a command did, on disk before it does it. It serves recovery first and `undo` later. */
export interface Journal {
  command: string
  entries: JournalEntry[]
  /** Folders that the command made. */
  folders: string[]
  installed: boolean
  madeNodeModules: boolean
}

const projectPath = v.pipe(v.string(), v.check(isRelativePath))
const name = v.nullable(v.pipe(v.string(), v.regex(/^[0-9a-f]{20}$/)))
const schema = v.object({
  format: v.literal(JOURNAL_FORMAT),
  command: v.string(),
  entries: v.array(
    v.object({
      path: projectPath,
      before: name,
      written: v.array(name),
      mode: v.optional(v.number()),
      mtimeMs: v.optional(v.number()),
      modeChanged: v.optional(v.boolean()),
    }),
  ),
  folders: v.array(projectPath),
  installed: v.boolean(),
  madeNodeModules: v.boolean(),
})

export function readJournal(dir: string): Journal | undefined {
  const file = path.join(dir, 'journal.json')
  const data = readJsonObject(file)
  if (!data) return undefined
  const parsed = v.safeParse(schema, data)
  if (parsed.success) return parsed.output
  const isNewer = typeof data.format === 'number' && data.format > JOURNAL_FORMAT
  throw new ToolError(`${file} ${isNewer ? 'is from a newer version of tool' : 'is damaged'}.`, {
    code: isNewer ? 'NEWER_FORMAT' : 'BAD_JOURNAL',
    hint: isNewer ? 'Update tool.' : `It lists a command's backups. Move ${dir} away to go on.`,
  })
}

export function saveJournal(dir: string, journal: Journal): void {
  const file = path.join(dir, 'journal.json')
  writeDurably(`${file}.next`, JSON.stringify({ format: JOURNAL_FORMAT, ...journal }))
  fs.renameSync(`${file}.next`, file)
}

/** Keeps content beside a journal, and returns its name. */
export function storeObject(dir: string, content: Content, isBackup = false): string | null {
  if (content === null) return null
  const hash = contentHash(content)
  const file = path.join(dir, 'objects', hash)
  if (fs.statSync(file, { throwIfNoEntry: false })?.size === content.length) return hash
  if (isBackup) writeDurably(file, content)
  else fs.writeFileSync(file, content, { mode: 0o600 })
  return hash
}

export function loadObject(dir: string, hash: string | null): Content {
  if (hash === null) return null
  const file = path.join(dir, 'objects', hash)
  const content = fs.existsSync(file) ? fs.readFileSync(file) : undefined
  if (content && contentHash(content) === hash) return content
  throw new ToolError(`The backup ${file} is missing or damaged.`, {
    code: 'BAD_JOURNAL',
    hint: `Move ${dir} away to go on without it.`,
  })
}

/** The entry for a path. The first time, the file's present state is backed up. */
export function entryFor(
  dir: string,
  journal: Journal,
  file: string,
  before: Content,
  stats?: { mode: number; mtimeMs: number },
): JournalEntry {
  const known = journal.entries.find((entry) => entry.path === file)
  if (known) return known
  const { mode, mtimeMs } = stats ?? {}
  const entry = { path: file, before: storeObject(dir, before, true), written: [], mode, mtimeMs }
  journal.entries.push(entry)
  return entry
}
