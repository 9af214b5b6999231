import fs from 'node:fs'
import path from 'node:path'
import { detectEncoding, readText } from '@tool/shared-utils'

const EXTENSIONS = ['.ts', '.js', '.mts', '.mjs', '.cts', '.cjs', '.json']
const SUFFIXES = ['', ...EXTENSIONS, ...EXTENSIONS.map((extension) => `/index${extension}`)]
const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*(['"])(\.{1,2}\/[^'"\n]*)\1/g

export const isScript = (file: string): boolean => EXTENSIONS.includes(path.extname(file))

/** The script that a path means, with or without its extension. */
export function findUserFile(target: string): string | undefined {
  return [...SUFFIXES.map((suffix) => target + suffix), target.replace(/js$/, 'ts')].find(
    (file) => fs.existsSync(file) && fs.statSync(file).isFile(),
  )
}

/**
 * A script and all that it imports by a relative path, be it there or not. They are read from the
 * text, so that the list is complete even when the script fails to load.
 */
export function listImports(file: string, found: Set<string> = new Set()): Set<string> {
  if (found.has(file)) return found
  found.add(file)
  const bytes = fs.readFileSync(file)
  const isUtf16 = detectEncoding(bytes).startsWith('utf-16')
  const text = (isUtf16 && readText(file)) || bytes.toString()
  for (const [, , request = ''] of text.matchAll(RELATIVE_IMPORT)) {
    const target = path.resolve(path.dirname(file), request)
    const imported = findUserFile(target)
    if (imported) listImports(imported, found)
    else found.add(target)
  }
  return found
}
