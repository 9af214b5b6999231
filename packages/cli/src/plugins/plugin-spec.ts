import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { SERVICE_ID } from '@tool/generator-api/internal'
import { expandPluginId, hostOf, isPluginId, type ToolError } from '@tool/shared-utils'
import { usageError } from '../system/errors.ts'
import { printable } from '../system/format-text.ts'

/** What the user typed to name a plugin. */
export type PluginSpec =
  | { kind: 'name'; name: string; candidates: string[]; range?: string }
  | { kind: 'path'; path: string }
  | { kind: 'url'; url: string }

const MAX_LENGTH = 4096
const URL_SPEC =
  /^(git(\+\w+)?:|https?:|ssh:|(github|gitlab|bitbucket):|git@|[\w-][\w.-]*\/[\w.-]+(#|$))/
const PATH_SPEC = /^(file:|link:|\.{1,2}([\\/]|$)|[\\/]|~[\\/]|[a-z]:[\\/])|\.(tgz|tar\.gz)$/i
const NAME_SPEC = /^((?:@[\w.~-]+\/)?\w[\w.~-]*)(?:@(.+))?$/

// git or ssh would read a user, host, path or ref that starts with a dash as an option.
const OPTION_IN_URL = /(\/\/|[@:#])-/

const badSpec = (text: string, problem: string): ToolError =>
  usageError(
    `"${printable(text)}" ${problem}.`,
    'Give a plugin name with an optional @version, a folder, a tarball or a git URL.',
    'BAD_PLUGIN_NAME',
  )

function toPath(text: string): string {
  try {
    if (text.startsWith('file:///') && !fs.existsSync(text.slice('file://'.length))) {
      return fileURLToPath(text)
    }
  } catch {
    throw badSpec(text, 'is not a valid file URL')
  }
  return text.replace(/^(file|link):(\/\/(?=\/))?/, '').replace(/^~(?=[\\/])/, os.homedir)
}

/** A path or URL. Relative paths start at `cwd`. */
function parseLocation(text: string, cwd: string): PluginSpec | undefined {
  const isFolder = /[\\/]/.test(text) && fs.existsSync(path.resolve(cwd, text, 'package.json'))
  if (!isFolder && URL_SPEC.test(text) && !/^[^:]*\.(tgz|tar\.gz)$/.test(text)) {
    if (text.startsWith('-') || OPTION_IN_URL.test(text)) throw badSpec(text, 'is not a git URL')
    return { kind: 'url', url: text }
  }
  if (!isFolder && !PATH_SPEC.test(text)) return undefined
  const file = path.resolve(cwd, toPath(text))
  if (!fs.existsSync(file)) throw badSpec(text, 'does not exist')
  return { kind: 'path', path: file }
}

/** Reads what names a plugin. `version` applies when `text` has none of its own. */
export function parsePluginSpec(text: string, cwd: string, version?: string): PluginSpec {
  if (/^-|\p{Cc}/u.test(text) || text.length > MAX_LENGTH) throw badSpec(text, 'is not a plugin')
  if (version && (/^-|\p{Cc}/u.test(version) || version.length > MAX_LENGTH)) {
    throw badSpec(version, 'is not a version')
  }
  const [, name, range = version] =
    /\.(tgz|tar\.gz)$/.test(text) && !/.@/.test(text) ? [] : (NAME_SPEC.exec(text) ?? [])
  const location = name ? range && parseLocation(range, cwd) : parseLocation(text, cwd)
  if (location) return location
  const candidates = name === SERVICE_ID ? [name] : expandPluginId(name ?? '')
  if (!name || !candidates.every((id) => isAddable(id) || id === SERVICE_ID)) {
    throw badSpec(text, 'is not a plugin')
  }
  return { kind: 'name', name, candidates, range }
}

/** True for a plugin, and for a package that a plugin hosts. */
export const isAddable = (id: string): boolean => isPluginId(id) || hostOf(id) !== undefined
