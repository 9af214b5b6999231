import { isRecord, PACKAGE_MANAGERS } from '@tool/shared-utils'
import * as v from 'valibot'
import { isRelativePath, isReservedPath } from '../files/project-path.ts'
import type { Layer, PluginRecord, ProjectSettings } from './types.ts'

export const LEDGER_FORMAT = 1
export const LEDGER_FILE = '.tool/ledger.json'
export const BASE_DIR = '.tool/base'
/** Holds what must stay out of git: locks, backups and the bases of private files. */
export const LOCAL_DIR = '.tool/local'

/** What is read and written at most. */
export const LEDGER_LIMITS: Record<'bytes' | 'depth' | 'layers', number> = {
  bytes: 16 * 1024 * 1024,
  depth: 64,
  layers: 2000,
}

/** The name of a file's content by path. `null` is no file; `local:` marks a private one. */
export type StoredFiles = Record<string, string | null>

export interface StoredLedger {
  format: number
  project: ProjectSettings
  plugins: Record<string, PluginRecord>
  origins: StoredFiles
  layers: (Pick<Layer, 'kind' | 'plugin' | 'injection' | 'triggers'> & {
    files: StoredFiles
    replaced?: string[]
    renames?: Record<string, string>
  })[]
  deleted?: Record<string, { content?: string | null; mode?: number }>
}

// `v.record` drops keys such as `prototype` without a word, and a file or an answer may be so named.
const record = <T>(key: v.GenericSchema<string>, value: v.GenericSchema<unknown, T>) =>
  v.pipe(
    v.custom<Record<string, unknown>>(isRecord, 'Expected an object'),
    v.transform((object) => new Map(Object.entries(object))),
    v.map(key, value),
    v.transform((entries) => Object.fromEntries(entries)),
  )

const path = v.pipe(
  v.string(),
  v.check((file) => isRelativePath(file) && !isReservedPath(file), 'Not a path of the project'),
)
const names = v.optional(v.array(v.string()))
const content = v.nullable(v.pipe(v.string(), v.regex(/^(local:)?[0-9a-f]{20}$/)))
const files = record(path, content)
const mode = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(0o777))

export const ledgerSchema: v.GenericSchema<unknown, StoredLedger> = v.object({
  format: v.literal(LEDGER_FORMAT),
  project: v.object({
    projectName: v.string(),
    packageManager: v.picklist(PACKAGE_MANAGERS),
    useConfigFiles: v.boolean(),
    bare: v.boolean(),
  }),
  plugins: record(
    v.string(),
    v.object({
      version: v.string(),
      answers: record(v.string(), v.unknown()),
      secrets: names,
      secretFiles: names,
      invoking: v.boolean(),
      after: names,
      before: names,
      requires: names,
      dependencies: names,
    }),
  ),
  origins: files,
  deleted: v.optional(
    record(path, v.object({ content: v.optional(content), mode: v.optional(mode) })),
  ),
  layers: v.array(
    v.object({
      kind: v.picklist(['edits', 'generate', 'post', 'hook', 'inject', 'migrate', 'stage']),
      plugin: v.optional(v.string()),
      injection: v.optional(v.string()),
      triggers: names,
      files,
      replaced: v.optional(v.array(path)),
      renames: v.optional(record(path, path)),
    }),
  ),
})
