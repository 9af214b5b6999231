import fs from 'node:fs'
import path from 'node:path'
import { gunzipSync } from 'node:zlib'
import { codeOf, isInside, isToolError, messageOf, ToolError } from '@tool/shared-utils'
import { Parser } from 'tar/parse'
import type { ReadEntry } from 'tar/read-entry'
import {
  assertWithinLimits,
  MAX_SOURCE_BYTES,
  MAX_SOURCE_FILES,
  overSourceLimit,
} from '../system/errors.ts'

interface PackedFile {
  name: string
  size: number
  isExecutable: boolean
  chunks: Buffer[]
}

function listFiles(tar: Buffer, source: string): PackedFile[] {
  // The parser would unpack a second layer of compression, with no limit.
  if (tar.toString('latin1', 257, 262) !== 'ustar') throw new Error('it holds no tar archive')
  const files: PackedFile[] = []
  const parser = new Parser({ strict: true })
  parser.on('entry', (entry: ReadEntry) => {
    if (entry.type !== 'File') return void entry.resume()
    const { path: name, size, mode = 0 } = entry
    const chunks: Buffer[] = []
    files.push({ name, size, isExecutable: (mode & 0o100) !== 0, chunks })
    if (files.length > MAX_SOURCE_FILES) throw overSourceLimit(source, 'files')
    entry.on('data', (chunk) => chunks.push(chunk))
  })
  parser.end(tar)
  return files
}

function readTarball(file: string): PackedFile[] {
  try {
    assertWithinLimits(file, [fs.statSync(file)])
    const tar = gunzipSync(fs.readFileSync(file), { maxOutputLength: MAX_SOURCE_BYTES })
    return listFiles(tar, file)
  } catch (error) {
    if (isToolError(error)) throw error
    if (codeOf(error) === 'ERR_BUFFER_TOO_LARGE') throw overSourceLimit(file, 'bytes')
    throw new ToolError(`${file} is not a package tarball: ${messageOf(error)}.`, {
      code: 'BAD_TARBALL',
      hint: 'Make one with "npm pack".',
      cause: error,
    })
  }
}

/** Writes the regular files of a package tarball into `dir`. */
export function unpackTarball(file: string, dir: string): void {
  for (const { name, chunks, isExecutable } of readTarball(file)) {
    const target = path.join(dir, ...name.split('/').slice(1))
    if (!isInside(dir, target) || target === dir) continue
    fs.mkdirSync(path.dirname(target), { recursive: true })
    fs.writeFileSync(target, Buffer.concat(chunks), { mode: isExecutable ? 0o755 : 0o644 })
  }
}
