import fs from 'node:fs'
import path from 'node:path'
import { findImports } from '@tool/internal/imports'
import { assertUtf8, readText } from '@tool/shared-utils'
import { defaultExport, isInstalled, requireFile } from './require-file.ts'

export interface ImportSetting {
  /** Collects the files whose change restarts the dev server. */
  files: Set<string>
  /** The module that takes a request's place for a file in `dir`, if any does. */
  standIn?: (request: string, dir: string) => unknown
}

const MODULE_SYNTAX = /^\s*(import\s*[\w{*'"]|export\s)/m
const SUFFIXES = ['', '.ts', '.js', '.json', '/index.ts', '/index.js']

/** The packages that a module names, and those that the project's files which it imports do. */
function scanImports(file: string, seen: Set<string>): string[] {
  seen.add(file)
  return findImports(readText(file) ?? '').flatMap((request) => {
    if (!request.startsWith('.')) return request
    const found = SUFFIXES.map((suffix) => path.resolve(path.dirname(file), request + suffix)).find(
      (name) =>
        /\.([cm]?[jt]s|json)$/.test(name) && fs.existsSync(name) && fs.statSync(name).isFile(),
    )
    if (!found || seen.has(found) || isInstalled(found)) return []
    // jiti reads imported files as UTF-8, without our decoder.
    assertUtf8(found)
    return scanImports(found, seen)
  })
}

/**
 * Runs an ES module with jiti. Node would cache it for good, and could not be given stand-ins for
 * packages.
 */
async function evaluate(file: string, text: string, { files, standIn }: ImportSetting) {
  const seen = new Set<string>()
  const requests = scanImports(file, seen)
  for (const name of seen) if (!isInstalled(name)) files.add(name)
  const modules = requests.map((name) => [name, standIn?.(name, path.dirname(file))] as const)
  const virtualModules = Object.fromEntries(modules.filter(([, module]) => module))
  const { createJiti } = await import('jiti')
  const jiti = createJiti(file, { virtualModules, fsCache: false })
  return jiti.evalModule(text, { filename: file, async: true, forceTranspile: true })
}

/** The default export of a config or a plugin, in any module format and encoding. */
export async function importFile(file: string, setting: ImportSetting): Promise<unknown> {
  if (!isInstalled(file)) setting.files.add(file)
  const text = readText(file) ?? ''
  const suitsNode =
    /\.(cjs|json)$/.test(file) || (file.endsWith('.js') && !MODULE_SYNTAX.test(text))
  return defaultExport(
    suitsNode ? requireFile(file, setting.files) : await evaluate(file, text, setting),
  )
}
