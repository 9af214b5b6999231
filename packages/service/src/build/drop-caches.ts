import fs from 'node:fs'
import path from 'node:path'
import { slotsFolder, sweepSlots } from '../cache/slots.ts'

/** Plugins keep their caches in folders here. The files beside those are records, and stay. */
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
