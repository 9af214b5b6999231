import { randomBytes } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { crc32 } from 'node:zlib'
import type { Inputs } from './inputs.ts'

const RECORD_FILE = 'seal'

/** Stored with a finished cache, behind a checksum. */
interface CacheRecord {
  createdAt: number
  inputs: Inputs
}

/** A checksum of the engine's files. Rspack would abort the process on some damaged ones. */
function checksum(dir: string, text: string): number {
  const buffer = Buffer.allocUnsafe(1 << 18)
  const data = path.join(dir, 'data')
  let sum = crc32(text)
  for (const name of (fs.readdirSync(data, { recursive: true }) as string[]).sort()) {
    const file = path.join(data, name)
    if (!fs.statSync(file).isFile()) continue
    sum = crc32(name, sum)
    const handle = fs.openSync(file, 'r')
    try {
      for (let size; (size = fs.readSync(handle, buffer)) > 0;) {
        sum = crc32(buffer.subarray(0, size), sum)
      }
    } finally {
      fs.closeSync(handle)
    }
  }
  return sum
}

function writeRecord(dir: string, record: CacheRecord): void {
  const text = JSON.stringify(record)
  fs.writeFileSync(path.join(dir, RECORD_FILE), `${checksum(dir, text)}\n${text}`)
}

/** Returns nothing if the checksum shows that any file in the folder has changed. */
function readRecord(dir: string): CacheRecord | undefined {
  try {
    const [sum, text = ''] = fs.readFileSync(path.join(dir, RECORD_FILE), 'utf8').split('\n')
    return sum === String(checksum(dir, text)) ? (JSON.parse(text) as CacheRecord) : undefined
  } catch {
    return undefined
  }
}

const MAX_SLOTS = 8
const LIFETIME = 7 * 24 * 60 * 60 * 1000

/** A slot is the cache folder of one task. Only one process uses it at a time. */
export interface Slot {
  /** The folder for the engine. */
  data: string
  /** A file whose path no other run has. */
  marker: string
  /** Missing if the slot is empty. */
  inputs?: Inputs
  /** Leaves the slot to later runs, or deletes it if there are no inputs. */
  release: (listInputs: () => Inputs | undefined) => void
}

export const slotsFolder = (root: string): string =>
  path.join(root, 'node_modules/.cache/tool/modules')

/** A cache only saves time, so a folder that is full, read-only or in use is not an error. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action()
  } catch (error) {
    if (error instanceof Error && 'syscall' in error) return undefined
    throw error
  }
}

const remove = (dir: string): void =>
  attempt(() => fs.rmSync(dir, { recursive: true, force: true }))

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

/** Deletes what killed runs have left, and all but the `keep` free slots that were used last. */
function sweepSlots(home: string, keep: number): void {
  const slots = (attempt(() => fs.readdirSync(home)) ?? []).map((name) => ({
    dir: path.join(home, name),
    owner: Number(name.split('.')[1]),
    age: Date.now() - (attempt(() => fs.statSync(path.join(home, name)).mtimeMs) ?? 0),
  }))
  let kept = 0
  for (const { dir, owner, age } of slots.sort((a, b) => a.age - b.age)) {
    if (age > LIFETIME || (owner ? !isRunning(owner) : ++kept > keep)) remove(dir)
  }
}

/**
 * Takes the cache of this key by renaming its folder, which only one process can do. Any other
 * starts an empty one. The name is restored only at the end, so a killed run's cache is never used.
 */
export function claimSlot(
  home: string,
  key: string,
  isValid: (inputs: Inputs) => boolean,
): Slot | undefined {
  const free = path.join(home, key)
  const dir = `${free}.${process.pid}.${randomBytes(4).toString('hex')}`
  const data = path.join(dir, 'data')
  const marker = path.join(dir, 'run')
  attempt(() => fs.renameSync(free, dir))
  const found = readRecord(dir)
  const isUsable = found && Date.now() - found.createdAt < LIFETIME && isValid(found.inputs)
  const record = isUsable ? found : undefined

  function release(listInputs: () => Inputs | undefined): void {
    attempt(() => {
      const inputs = listInputs()
      if (!inputs) return
      writeRecord(dir, { createdAt: record?.createdAt ?? Date.now(), inputs })
      fs.rmSync(marker)
      fs.renameSync(dir, free)
    })
    remove(dir)
    sweepSlots(home, MAX_SLOTS)
  }

  return attempt(() => {
    if (!record) fs.rmSync(dir, { recursive: true, force: true })
    sweepSlots(home, MAX_SLOTS)
    fs.mkdirSync(data, { recursive: true })
    fs.writeFileSync(marker, '')
    // An old timestamp, or a watcher would treat the new file as an edit.
    fs.utimesSync(marker, 1e9, 1e9)
    return { data, marker, inputs: record?.inputs, release }
  })
}

/** Plugins keep their caches in folders here. Plain files, such as the build record, stay. */
export function dropCaches(root: string): void {
  const slots = slotsFolder(root)
  const home = path.dirname(slots)
  if (!fs.existsSync(home)) return
  // A dev server may be using one of these.
  sweepSlots(slots, 0)
  for (const entry of fs.readdirSync(home, { withFileTypes: true })) {
    const dir = path.join(home, entry.name)
    if (entry.isDirectory() && dir !== slots)
      fs.rmSync(dir, { recursive: true, force: true, maxRetries: 5 })
  }
}
