import fs from 'node:fs'
import path from 'node:path'
import { root } from '../setup/run.js'
import { listPublicPackages } from '../setup/workspace.js'
import { writeReport } from './write-report.js'

/** The reports that differ from the built packages. With `update`, they are written anew. */
export async function syncReports({ update = false } = {}) {
  const stale = []
  for (const entry of listPublicPackages()) {
    const file = path.join(entry.dir, 'api.md')
    const report = await writeReport(entry)
    if (fs.existsSync(file) && fs.readFileSync(file, 'utf8') === report) continue
    stale.push(path.relative(root, file))
    if (update) fs.writeFileSync(file, report)
  }
  return stale
}
