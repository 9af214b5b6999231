import fs from 'node:fs'
import { setTimeout } from 'node:timers/promises'

/** The contents of files, with `undefined` for those that cannot be read. */
export type Snapshot = ReadonlyMap<string, string | undefined>

const INTERVAL = 200

function read(file: string): string | undefined {
  try {
    return fs.readFileSync(file, 'latin1')
  } catch {
    return undefined
  }
}

export function takeSnapshot(files: Iterable<string>): Snapshot {
  return new Map([...files].map((file) => [file, read(file)]))
}

const changedSince = (snapshot: Snapshot): string[] =>
  [...snapshot].filter(([file, content]) => read(file) !== content).map(([file]) => file)

/**
 * Resolves with the files that differ from `snapshot`, or with none when `signal` aborts.
 * It polls: the files are few, some do not exist yet, and mounted folders send no events.
 */
export async function waitForChange(snapshot: Snapshot, signal: AbortSignal): Promise<string[]> {
  let previous: Snapshot | undefined
  while (!signal.aborted) {
    const changed = changedSince(snapshot)
    // An editor may be half-way through saving, so a change must hold for one more look.
    if (changed.length > 0 && previous && changedSince(previous).length === 0) return changed
    previous = changed.length > 0 ? takeSnapshot(snapshot.keys()) : undefined
    await setTimeout(INTERVAL, undefined, { signal }).catch(() => {})
  }
  return []
}
