import fs from 'node:fs'
import path from 'node:path'
import { detectEncoding, readText } from '@tool/shared-utils'

const EXTENSIONS = ['.ts', '.js', '.mts', '.mjs', '.cts', '.cjs', '.json']
const SUFFIXES = ['', ...EXTENSIONS, ...EXTENSIONS.map((extension) => `/index${extension}`)]
const IMPORT = /\b(?:from|import|require)\s*\(?\s*(['"])([^'"\n]+)\1/g

export const isScript = (file: string): boolean => EXTENSIONS.includes(path.extname(file))

/** The script that a path means, with or without its extension. */
export function findUserFile(target: string): string | undefined {
  return [...SUFFIXES.map((suffix) => target + suffix), target.replace(/js$/, 'ts')].find(
    (file) => fs.existsSync(file) && fs.statSync(file).isFile(),
  )
}

function listRequests(file: string): string[] {
  const bytes = fs.readFileSync(file)
  const isUtf16 = detectEncoding(bytes).startsWith('utf-16')
  const text = (isUtf16 && readText(file)) || bytes.toString()
  return [...text.matchAll(IMPORT)].map(([, , request = '']) => request)
}

/**
 * A script and all that it imports by a relative path, be it there or not. They are read from the
 * text, so that the list is complete even when the script fails to load. `findPackage` gives the
 * file to go on with for any other import.
 */
export function listImports(
  script: string,
  findPackage?: (request: string, from: string) => string | undefined,
): Set<string> {
  const found = new Set([script])
  const missing: string[] = []
  for (const file of found) {
    for (const request of isScript(file) || file === script ? listRequests(file) : []) {
      const target = /^\.\.?\//.test(request) && path.resolve(path.dirname(file), request)
      const imported = target ? findUserFile(target) : findPackage?.(request, file)
      if (imported) found.add(imported)
      else if (target) missing.push(target)
    }
  }
  return new Set([...found, ...missing])
}
