import fs from 'node:fs'
import path from 'node:path'

/**
 * The name that a file has on disk, if it differs from the one asked for only in case. That happens
 * where the file system ignores case, as on macOS and Windows.
 */
export function nameInOtherCase(file: string): string | undefined {
  if (!fs.existsSync(file)) return undefined
  const asked = path.basename(file)
  const real = path.basename(fs.realpathSync.native(file))
  if (real === asked || real.toLowerCase() !== asked.toLowerCase()) return undefined
  // It may also be a link to such a file.
  return fs.readdirSync(path.dirname(file)).includes(asked) ? undefined : real
}
