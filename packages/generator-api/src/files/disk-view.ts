import fs from 'node:fs'
import path from 'node:path'
import { readBytes } from '@tool/shared-utils'
import fastGlob from 'fast-glob'
import { RESERVED_FOLDERS } from './project-path.ts'
import type { Content, View } from './view.ts'

/** The project's own regular files below `dir`. Symbolic links are not followed. */
export function listFiles(root: string, dir = ''): string[] {
  const cwd = path.join(root, dir)
  if (!fs.existsSync(cwd) || !fs.statSync(cwd).isDirectory()) return []
  const ignore = RESERVED_FOLDERS.flatMap((name) => [`**/${name}`, `**/${name}/**`])
  return fastGlob
    .sync('**', { cwd, ignore, dot: true, followSymbolicLinks: false })
    .map((file) => path.posix.join(dir, file))
    .sort()
}

// Where a file has made way for a folder, the file is gone. Writing there is refused later.
function readFile(file: string): Content {
  const isFolder = fs.existsSync(file) && fs.statSync(file).isDirectory()
  return isFolder ? null : (readBytes(file) ?? null)
}

/** The project on disk. A file is read when it is first asked for, and only once. */
export function diskView(root: string): View {
  const seen = new Map<string, Content>()
  return {
    read(file) {
      if (!seen.has(file)) seen.set(file, readFile(path.join(root, file)))
      return seen.get(file) ?? null
    },
    list: (dir) => listFiles(root, dir),
    mode: (file) => fs.statSync(path.join(root, file)).mode & 0o777,
  }
}
