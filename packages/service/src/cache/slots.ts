import { randomBytes } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import type { Inputs } from './inputs.ts'
import { readSeal, writeSeal } from './seal.ts'

const MOST_SLOTS = 8
const LIFETIME = 7 * 24 * 60 * 60 * 1000

/** The cache of one task, which this process has to itself. */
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

/** A cache only saves time, so a folder that is full, read-only or contended is no fault. */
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
export function sweepSlots(home: string, keep: number): void {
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
 * starts an empty one. The folder gets its name back when it is whole, so a kill leaves no half.
 */
export function claimSlot(
  home: string,
  key: string,
  isSound: (inputs: Inputs) => boolean,
): Slot | undefined {
  const free = path.join(home, key)
  const dir = `${free}.${process.pid}.${randomBytes(4).toString('hex')}`
  const data = path.join(dir, 'data')
  const marker = path.join(dir, 'run')
  attempt(() => fs.renameSync(free, dir))
  const found = readSeal(dir)
  const isUsable = found && Date.now() - found.createdAt < LIFETIME && isSound(found.inputs)
  const seal = isUsable ? found : undefined

  function release(listInputs: () => Inputs | undefined): void {
    attempt(() => {
      const inputs = listInputs()
      if (!inputs) return
      writeSeal(dir, { createdAt: seal?.createdAt ?? Date.now(), inputs })
      fs.rmSync(marker)
      fs.renameSync(dir, free)
    })
    remove(dir)
    sweepSlots(home, MOST_SLOTS)
  }

  return attempt(() => {
    if (!seal) fs.rmSync(dir, { recursive: true, force: true })
    sweepSlots(home, MOST_SLOTS)
    fs.mkdirSync(data, { recursive: true })
    fs.writeFileSync(marker, '')
    // A watcher takes a new file for an edit.
    fs.utimesSync(marker, 1e9, 1e9)
    return { data, marker, inputs: seal?.inputs, release }
  })
}
