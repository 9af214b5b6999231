import fs from 'node:fs'
import path from 'node:path'

const LOCKFILE = /^(package-lock\.json|pnpm-lock\.yaml|yarn\.lock|bun\.lock)$/

/**
 * A folder's files, links and empty folders, by path. `records` includes the ledger and the
 * lockfile, and `times` the time that each file was last written.
 */
export function folderState(root, { records = false, times = false } = {}) {
  const state = {}
  const visit = (dir) => {
    for (const name of fs.readdirSync(path.join(root, dir))) {
      const file = path.posix.join(dir, name)
      const isRecord = file === '.tool' || LOCKFILE.test(file)
      if (['node_modules', '.git', '.tool/local'].includes(file) || (isRecord && !records)) continue
      const at = path.join(root, file)
      const stats = fs.lstatSync(at)
      if (stats.isDirectory()) {
        if (file !== '.tool' && fs.readdirSync(at).length === 0) state[file] = 'empty folder'
        visit(file)
      } else {
        const content = stats.isFile() ? fs.readFileSync(at, 'latin1') : `-> ${fs.readlinkSync(at)}`
        state[file] = { content, mode: stats.mode, ...(times && { mtime: stats.mtimeMs }) }
      }
    }
  }
  if (fs.existsSync(root)) visit('')
  return state
}
