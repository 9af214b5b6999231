import fs from 'node:fs'
import { createRequire } from 'node:module'
import type { EngineModule } from '@tool/service'
import { isRecord } from '@tool/shared-utils'

export interface ImportSetting {
  webpack: EngineModule
  /** The files whose change restarts the dev server. */
  files: Set<string>
}

const MODULE_SYNTAX = /^\s*(import\s*[\w{*'"]|export\s)/m
const isInstalled = (file: string): boolean => /[\\/]node_modules[\\/]/.test(file)

/** Adds a module and the project's files that it required. */
function collect(module: NodeJS.Module | undefined, found: Set<string>): Set<string> {
  if (!module || isInstalled(module.filename) || found.has(module.filename)) return found
  found.add(module.filename)
  for (const child of module.children) collect(child, found)
  return found
}

/** The default export of a config or plugin, in any module format. */
export async function importFile(
  file: string,
  { webpack, files }: ImportSetting,
): Promise<unknown> {
  const require = createRequire(file)
  const text = fs.readFileSync(file, 'utf8')
  if (!isInstalled(file)) files.add(file)
  let exported: unknown
  if (/\.c?js$/.test(file) && !MODULE_SYNTAX.test(text)) {
    exported = require(file)
  } else {
    const { createJiti } = await import('jiti')
    const virtualModules = { webpack: new Proxy(webpack, { get: withDefault }) }
    const jiti = createJiti(file, { virtualModules })
    // Node would keep an ES module for good, and would not ask us for its `webpack`.
    exported = await jiti.evalModule(text, { filename: file, async: true, forceTranspile: true })
  }
  for (const used of collect(require.cache[file], new Set())) files.add(used)
  return unwrap(exported)
}

const withDefault = (target: object, key: string | symbol): unknown =>
  key === 'default' ? target : Reflect.get(target, key)

function unwrap(exported: unknown): unknown {
  const inner = (exported as { default?: unknown } | undefined)?.default
  return isRecord(inner) || typeof inner === 'function' ? inner : exported
}
