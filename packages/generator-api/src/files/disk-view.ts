import fs from 'node:fs'
import path from 'node:path'
import { readBytes } from '@tool/shared-utils'
import fastGlob from 'fast-glob'
import { LEDGER_FILE, LEDGER_LIMITS } from '../ledger/ledger-schema.ts'
import { isRelativePath, RESERVED_FOLDERS } from './project-path.ts'
import type { Content, View } from './view.ts'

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

/**
 * The project's own regular files below `dir`. Symbolic links are not followed, and names that no
 * record could hold, such as one with a backslash, are left out.
 */
export function listFiles(root: string, dir = ''): string[] {
  const cwd = path.join(root, dir)
  if (!fs.existsSync(cwd) || !fs.statSync(cwd).isDirectory()) return []
  const ignore = RESERVED_FOLDERS.flatMap((name) => [`**/${name}`, `**/${name}/**`])
  return fastGlob
    .sync('**', { cwd, ignore, dot: true, followSymbolicLinks: false })
    .map((file) => path.posix.join(dir, file))
    .filter(isRelativePath)
    .sort()
}

/**
 * The content of the regular file with exactly this name. Where a file has made way for a folder,
 * or goes by another case, it is gone. Writing there is refused later.
 */
export function readExactly(file: string, maxBytes?: number): Content {
  const isFile = fs.existsSync(file) && fs.statSync(file).isFile() && !nameInOtherCase(file)
  return isFile ? (readBytes(file, { maxBytes }) ?? null) : null
}

/** The project on disk. A file is read when it is first asked for, and only once. */
export function diskView(root: string): View {
  const seen = new Map<string, Content>()
  return {
    read(file) {
      const maxBytes = file === LEDGER_FILE ? LEDGER_LIMITS.bytes : undefined
      if (!seen.has(file)) seen.set(file, readExactly(path.join(root, file), maxBytes))
      return seen.get(file) ?? null
    },
    list: (dir) => listFiles(root, dir),
    mode: (file) => fs.statSync(path.join(root, file)).mode & 0o777,
  }
}
