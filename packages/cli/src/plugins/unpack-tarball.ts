import fs from 'node:fs'
import path from 'node:path'
import { gunzipSync } from 'node:zlib'
import { isInside, messageOf, ToolError } from '@tool/shared-utils'
import { parseTar, type ParsedTarFileItem } from 'nanotar'

const MAX_UNPACKED_BYTES = 512 * 1024 * 1024

function readTarball(file: string): ParsedTarFileItem[] {
  try {
    const tar = gunzipSync(fs.readFileSync(file), { maxOutputLength: MAX_UNPACKED_BYTES })
    return parseTar(new Uint8Array(tar))
  } catch (error) {
    throw new ToolError(`${file} is not a package tarball: ${messageOf(error)}.`, {
      code: 'BAD_TARBALL',
      hint: 'Make one with "npm pack".',
      cause: error,
    })
  }
}

/** Writes the regular files of a package tarball into `dir`. */
export function unpackTarball(file: string, dir: string): void {
  for (const { name, type, data, attrs } of readTarball(file)) {
    const target = path.join(dir, ...name.split('/').slice(1))
    if (type !== 'file' || !isInside(dir, target) || target === dir) continue
    fs.mkdirSync(path.dirname(target), { recursive: true })
    const isExecutable = (parseInt(attrs?.mode ?? '0', 8) & 0o100) !== 0
    fs.writeFileSync(target, data ?? '', { mode: isExecutable ? 0o755 : 0o644 })
  }
}
