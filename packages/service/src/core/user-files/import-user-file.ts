import fs from 'node:fs'
import { isBuiltin } from 'node:module'
import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { findImports } from '@tool/internal/imports'
import { assertUtf8, detectEncoding, isOfficial, readText } from '@tool/shared-utils'
import type { Jiti } from 'jiti'
import { userFileError } from '../problems/blame.ts'

const EXTENSIONS = ['.ts', '.js', '.mts', '.mjs', '.cts', '.cjs', '.json']
const SUFFIXES = ['', ...EXTENSIONS, ...EXTENSIONS.map((extension) => `/index${extension}`)]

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
  return findImports(text)
}

/**
 * A script and all that it imports by a relative path, even missing files. They are read from the
 * text, so that the list is complete even when the script fails to load. `findPackage` gives the
 * file to follow for any other import.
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

/** The file of a package that is linked rather than installed, which the user may have written. */
function findInWorkspace(jiti: Jiti, request: string, from: string): string | undefined {
  if (isOfficial(request) || isBuiltin(request)) return undefined
  const url = jiti.esmResolve(request, { parentURL: pathToFileURL(from).href, try: true })
  const file = url?.startsWith('file:') ? findUserFile(fileURLToPath(url)) : undefined
  const real = file && fs.realpathSync(file)
  return real?.split(path.sep).includes('node_modules') ? undefined : real
}

/** Imports a config or plugin in any module format, and adds it and its own imports to `files`. */
export async function importUserFile(
  file: string,
  { files, useCache }: { files: Set<string>; useCache: boolean },
): Promise<Record<string, unknown>> {
  files.add(file)
  const text = readText(file) ?? ''
  const imports = listImports(file)
  for (const imported of imports) files.add(imported)
  // Node reads only UTF-8, and not every version can `require` TypeScript.
  const requiresTypeScript =
    file.endsWith('.cjs') && [...imports].some((name) => /\.[cm]?ts$/.test(name))
  const suitsNode = detectEncoding(fs.readFileSync(file)) === 'utf-8' && !requiresTypeScript
  const { createJiti } = await import('jiti')
  const jiti = createJiti(file, {
    ...(!useCache && { fsCache: false }),
    moduleCache: false,
    interopDefault: false,
  })
  for (const other of listImports(file, (request, from) => findInWorkspace(jiti, request, from))) {
    if (other !== file && isScript(other)) assertUtf8(other)
  }
  try {
    const exported = (await (suitsNode
      ? jiti.import(file)
      : jiti.evalModule(text, { filename: file, async: true, forceTranspile: true }))) as
      Record<string | symbol, unknown> | undefined
    const isModule = exported?.__esModule === true || exported?.[Symbol.toStringTag] === 'Module'
    return isModule ? exported : { default: exported }
  } catch (error) {
    throw userFileError(file, error)
  }
}
