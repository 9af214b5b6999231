import fs from 'node:fs'
import { createRequire, register } from 'node:module'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { detectEncoding, readText, realPath } from '@tool/shared-utils'
import { builtFile } from '../project/own-files.ts'
import type { ReloadData } from './reload-hooks.ts'
import { userFileError } from './user-file-error.ts'

const EXTENSIONS = ['.ts', '.js', '.mts', '.mjs', '.cts', '.cjs', '.json']
const SUFFIXES = ['', ...EXTENSIONS, ...EXTENSIONS.map((extension) => `/index${extension}`)]
const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*(['"])(\.{1,2}\/[^'"\n]*)\1/g

/** The script that a path means, with or without its extension. */
export function findUserFile(target: string): string | undefined {
  return [...SUFFIXES.map((suffix) => target + suffix), target.replace(/js$/, 'ts')].find(
    (file) => fs.existsSync(file) && fs.statSync(file).isFile(),
  )
}

/** Read from the text, so that the list is there even when the file fails to load. */
function collectImports(file: string, found: Set<string>): Set<string> {
  if (found.has(file)) return found
  found.add(file)
  for (const [, , request = ''] of fs.readFileSync(file, 'utf8').matchAll(RELATIVE_IMPORT)) {
    const target = path.resolve(path.dirname(file), request)
    const imported = findUserFile(target)
    if (imported) collectImports(imported, found)
    else found.add(target)
  }
  return found
}

/** Imports a config or plugin in any module format, and adds it and its own imports to `files`. */
export async function importUserFile(
  file: string,
  { files, useCache }: { files: Set<string>; useCache: boolean },
): Promise<Record<string, unknown>> {
  files.add(file)
  const text = readText(file) ?? ''
  const imports = collectImports(file, new Set())
  for (const imported of imports) files.add(imported)
  // Node reads only UTF-8, and never reads an ES module again that came through its `require`.
  const suitsNode =
    detectEncoding(fs.readFileSync(file)) === 'utf-8' &&
    !(file.endsWith('.cjs') && imports.size > 1)
  const { createJiti } = await import('jiti')
  const jiti = createJiti(file, {
    ...(!useCache && { fsCache: false }),
    moduleCache: false,
    interopDefault: false,
  })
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

/** Makes the next import of these files read them again. */
export function forgetUserFiles(files: Iterable<string>): void {
  const { cache } = createRequire(import.meta.url)
  const existing = [...files].filter((file) => fs.existsSync(file)).map(realPath)
  for (const file of existing) delete cache[file]
  const urls = existing.filter((file) => /\.[cm]?js$/.test(file)).map((f) => pathToFileURL(f).href)
  if (urls.length === 0) return
  // Node never drops an ES module, so a hook gives each of these a new address.
  register<ReloadData>(pathToFileURL(builtFile('reload-hooks.js')), { data: { urls } })
}
