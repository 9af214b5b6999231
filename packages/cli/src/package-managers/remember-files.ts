import fs from 'node:fs'
import path from 'node:path'
import { readBytes } from '@tool/shared-utils'

/** Reads files that an install may write, and gives a function that puts them back. */
export function rememberFiles(dir: string, names: readonly string[]): () => void {
  const files = names.map((name) => path.join(dir, name))
  const saved = files.map((file) => ({ file, before: readBytes(file) }))
  return () => {
    for (const { file, before } of saved) {
      if (!before) fs.rmSync(file, { force: true })
      else if (!readBytes(file)?.equals(before)) fs.writeFileSync(file, before)
    }
  }
}
