import fs from 'node:fs'
import path from 'node:path'
import { readJsonObject, ToolError, writeFileAtomically } from '@tool/shared-utils'
import * as v from 'valibot'
import type { Dashboard, FieldValues, Theme } from '../protocol/state.ts'

const FORMAT = 1
const MAX_BYTES = 8 * 1024 * 1024

export interface StoredProject {
  root: string
  name: string
  dashboard?: Dashboard
  /** The options that each task last ran with. */
  tasks?: Record<string, FieldValues>
}

export interface Stored {
  format: typeof FORMAT
  theme?: Theme
  /** The one that was opened last comes first. */
  projects: StoredProject[]
  /** What plugins gave to `storageSet`. */
  plugins: Record<string, unknown>
}

const strings = v.array(v.string())
const fieldValues = v.record(v.string(), v.union([v.string(), v.boolean(), strings]))
const SCHEMA = v.looseObject({
  format: v.literal(FORMAT),
  theme: v.optional(v.picklist(['system', 'light', 'dark'])),
  projects: v.array(
    v.looseObject({
      root: v.string(),
      name: v.string(),
      dashboard: v.optional(v.object({ order: strings, hidden: strings })),
      tasks: v.optional(v.record(v.string(), fieldValues)),
    }),
  ),
  plugins: v.record(v.string(), v.unknown()),
})

export interface Storage {
  read: () => Stored
  /** Reads the file afresh first, as a second UI may have changed it. */
  update: (change: (stored: Stored) => void) => void
}

function read(file: string): Stored {
  const refuse = (problem: string, code: string, hint: string): ToolError =>
    new ToolError(`${file} ${problem}.`, { code, file, hint })
  const startAgain = 'Correct it, or move it away to start with an empty list of projects.'
  const data = readJsonObject(file, { maxBytes: MAX_BYTES }) ?? {
    format: FORMAT,
    projects: [],
    plugins: {},
  }
  if (typeof data.format === 'number' && data.format > FORMAT) {
    throw refuse('is from a newer version of tool', 'NEWER_FORMAT', 'Update tool.')
  }
  const [issue] = v.safeParse(SCHEMA, data).issues ?? []
  if (issue) throw refuse(`is damaged at "${v.getDotPath(issue)}"`, 'BAD_STORAGE', startAgain)
  return data as unknown as Stored
}

function write(file: string, stored: Stored): void {
  const text = `${JSON.stringify(stored, null, 2)}\n`
  if (Buffer.byteLength(text) > MAX_BYTES) {
    throw new ToolError("The UI's storage may hold 8 MiB, so this was not stored.", {
      code: 'OVER_LIMIT',
      file,
    })
  }
  fs.mkdirSync(path.dirname(file), { recursive: true })
  writeFileAtomically(file, text, { mode: 0o600 })
}

/** Fails at once on a file that it cannot read, which is then never overwritten. */
export function openStorage(home: string): Storage {
  const file = path.join(home, 'storage.json')
  let known = read(file)
  return {
    read: () => known,
    update(change) {
      const stored = read(file)
      change(stored)
      write(file, stored)
      known = stored
    },
  }
}
