import fs from 'node:fs'
import path from 'node:path'
import { readBytes } from '@tool/shared-utils'
import fastGlob from 'fast-glob'
import { LEDGER_FILE, LEDGER_LIMITS } from '../ledger/ledger-schema.ts'
import { nameInOtherCase } from './file-name-case.ts'
import { isRelativePath, RESERVED_FOLDERS } from './project-path.ts'
import type { Content, View } from './view.ts'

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
