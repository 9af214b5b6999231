import fs from 'node:fs'
import path from 'node:path'
import { isToolError, readJsonObject, renamePath, ToolError } from '@tool/shared-utils'
import * as v from 'valibot'
import { contentHash } from '../files/content-hash.ts'
import { isRelativePath } from '../files/project-path.ts'
import type { Content } from '../files/view.ts'
import { assertKnownFormat } from '../ledger/stored-format.ts'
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

export const projectPath: v.GenericSchema<string> = v.pipe(v.string(), v.check(isRelativePath))
const name = v.nullable(v.pipe(v.string(), v.regex(/^[0-9a-f]{20}$/)))
export const fileMode: v.GenericSchema<number> = v.pipe(
  v.number(),
  v.integer(),
  v.minValue(0),
  v.maxValue(0o177777),
)
export const fileTime: v.GenericSchema<number> = v.pipe(
  v.number(),
  v.minValue(-8.64e15),
  v.maxValue(8.64e15),
)
const schema = v.object({
  format: v.literal(JOURNAL_FORMAT),
  command: v.string(),
  entries: v.array(
    v.object({
      path: projectPath,
      before: name,
      written: v.array(name),
      mode: v.optional(fileMode),
      mtimeMs: v.optional(fileTime),
      modeChanged: v.optional(v.boolean()),
    }),
  ),
  folders: v.array(projectPath),
  installed: v.boolean(),
  madeNodeModules: v.boolean(),
})

export function damagedRecord(dir: string, file: string): ToolError {
  return new ToolError(`${file} is damaged.`, {
    code: 'BAD_JOURNAL',
    hint: `It lists a command's backups. Move ${dir} away to go on without them.`,
  })
}

export function readJournal(dir: string): Journal | undefined {
  const file = path.join(dir, 'journal.json')
  let data: Record<string, unknown> | undefined
  try {
    data = readJsonObject(file)
  } catch (error) {
    throw isToolError(error) ? damagedRecord(dir, file) : error
  }
  if (!data) return undefined
  assertKnownFormat(file, data.format, JOURNAL_FORMAT)
  const parsed = v.safeParse(schema, data)
  if (parsed.success) return parsed.output
  throw damagedRecord(dir, file)
}

export function saveJournal(dir: string, journal: Journal): void {
  const file = path.join(dir, 'journal.json')
  writeDurably(`${file}.next`, JSON.stringify({ format: JOURNAL_FORMAT, ...journal }))
  renamePath(`${file}.next`, file)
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
