import fs from 'node:fs'
import { isBuiltin } from 'node:module'
import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { assertUtf8, detectEncoding, isOfficial, readText } from '@tool/shared-utils'
import type { Jiti } from 'jiti'
import { findUserFile, isScript, listImports } from './list-imports.ts'
import { userFileError } from './user-file-error.ts'

/** The file of a package that is linked rather than installed, and so may be typed by the user. */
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
