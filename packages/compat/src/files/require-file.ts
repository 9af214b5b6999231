import fs from 'node:fs'
import Module, { createRequire } from 'node:module'
import { decodeText, detectEncoding, isRecord, parseJson } from '@tool/shared-utils'

type Compilable = NodeJS.Module & { _compile: (source: string, file: string) => void }
type Handler = (module: Compilable, file: string) => void

export const isInstalled = (file: string): boolean => /[\\/]node_modules[\\/]/.test(file)

/**
 * `require` for a file of the project. Node reads every file as UTF-8, so this one and the
 * project's files that it requires go through the decoder. They are added to `files`.
 */
export function requireFile(file: string, files: Set<string> = new Set()): unknown {
  const handlers = (Module as unknown as { _extensions: Record<'.js' | '.json', Handler> })
    ._extensions
  const { '.js': loadScript, '.json': loadJson } = handlers
  const decoding = (original: Handler): Handler =>
    function (this: unknown, module, name) {
      if (isInstalled(name)) return original.call(this, module, name)
      files.add(name)
      const bytes = fs.readFileSync(name)
      if (original === loadJson) module.exports = parseJson(decodeText(bytes, name), name)
      else if (detectEncoding(bytes) === 'utf-8') original.call(this, module, name)
      else module._compile(decodeText(bytes, name), name)
    }
  const ours = { '.js': decoding(loadScript), '.json': decoding(loadJson) }
  const require = createRequire(file)
  // Each load of a project reads its config again, under that load's mode.
  if (!isInstalled(file)) delete require.cache[require.resolve(file)]
  Object.assign(handlers, ours)
  try {
    return require(file)
  } finally {
    // A config may add a handler of its own, as @babel/register does. That one stays.
    if (handlers['.js'] === ours['.js']) handlers['.js'] = loadScript
    if (handlers['.json'] === ours['.json']) handlers['.json'] = loadJson
  }
}

/** The default export of a module, or the whole of one that has none. */
export function defaultExport(exported: unknown): unknown {
  const inner = (exported as { default?: unknown } | null | undefined)?.default
  return isRecord(inner) || typeof inner === 'function' ? inner : exported
}
