import fs from 'node:fs'
import path from 'node:path'

/** Plugins keep their caches in folders here. The files beside those are records, and stay. */
export function dropCaches(root: string): void {
  const home = path.join(root, 'node_modules/.cache/tool')
  if (!fs.existsSync(home)) return
  for (const entry of fs.readdirSync(home, { withFileTypes: true })) {
    if (entry.isDirectory()) fs.rmSync(path.join(home, entry.name), { recursive: true })
  }
}
