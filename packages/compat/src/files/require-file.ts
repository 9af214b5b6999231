import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { hookExtension } from '@tool/internal/module-hooks'
import {
  decodeText,
  detectEncoding,
  isRecord,
  isToolError,
  messageOf,
  parseJson,
  ToolError,
} from '@tool/shared-utils'

/** The error for a config that failed while it was read or run. */
export function loadFailure(file: string, cause: unknown, hint = 'Correct the file.'): ToolError {
  if (isToolError(cause)) return cause
  const [reason = ''] = messageOf(cause).split('\nRequire stack')
  const isMissing = /^Cannot find (module|package) '[^./]/.test(reason)
  const stack = cause instanceof Error ? (cause.stack ?? '') : ''
  const position = /^(:\d+){1,2}/.exec(stack.split(file)[1] ?? '')?.[0] ?? ''
  return new ToolError(`${path.basename(file)} could not be loaded: ${reason}`, {
    code: 'BAD_CONFIG',
    file: file + position,
    hint: isMissing ? 'It may have come with the old toolchain. Add it to devDependencies.' : hint,
    cause,
  })
}

export const isInstalled = (file: string): boolean => /[\\/]node_modules[\\/]/.test(file)

/**
 * `require` for a file of the project. Node reads every file as UTF-8, so this one and the
 * project's files that it requires go through the decoder. They are added to `files`.
 */
export function requireFile(file: string, files: Set<string> = new Set()): unknown {
  const decoding = (extension: '.js' | '.json') =>
    hookExtension(extension, (next) => (module, name) => {
      if (isInstalled(name)) return next(module, name)
      files.add(name)
      const bytes = fs.readFileSync(name)
      if (extension === '.json') module.exports = parseJson(decodeText(bytes, name), name)
      else if (detectEncoding(bytes) === 'utf-8') next(module, name)
      else module._compile(decodeText(bytes, name), name)
      return undefined
    })
  const require = createRequire(file)
  // Each load of a project reads its config again, under that load's mode.
  if (!isInstalled(file)) delete require.cache[require.resolve(file)]
  const unhooks = [decoding('.js'), decoding('.json')]
  try {
    return require(file)
  } finally {
    for (const unhook of unhooks) unhook()
  }
}

/** The default export of a module, or the whole of one that has none. */
export function defaultExport(exported: unknown): unknown {
  const inner = (exported as { default?: unknown } | null | undefined)?.default
  return isRecord(inner) || typeof inner === 'function' ? inner : exported
}
