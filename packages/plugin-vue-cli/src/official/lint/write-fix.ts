import { detectEncoding, readBytes, writeFileAtomically } from '@tool/shared-utils'

/** Writes what ESLint made of a file, unless it has misread that file. Says whether it did. */
export function writeFix(file: string, output: string): boolean {
  const bytes = readBytes(file)
  // ESLint reads any file as UTF-8, so its output has lost the letters of another encoding.
  if (!bytes || detectEncoding(bytes) !== 'utf-8') return false
  writeFileAtomically(file, output)
  return true
}
