import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { expandPluginId, hostOf, isPluginId, ToolError } from '@tool/shared-utils'
import { SERVICE_ID } from '@tool/generator-api/internal'

/** What the user typed to name a plugin. */
export type PluginSpec =
  | { kind: 'name'; name: string; candidates: string[]; range?: string }
  | { kind: 'path'; path: string }
  | { kind: 'url'; url: string }

const URL_SPEC =
  /^(git(\+\w+)?:|https?:|ssh:|(github|gitlab|bitbucket):|git@|[\w-][\w.-]*\/[\w.-]+(#|$))/
const PATH_SPEC = /^(file:|link:|\.{1,2}([\\/]|$)|[\\/]|~[\\/]|[a-z]:[\\/])|\.(tgz|tar\.gz)$/i
const NAME_SPEC = /^((?:@[\w.~-]+\/)?\w[\w.~-]*)(?:@(.+))?$/

const badSpec = (text: string, problem: string): ToolError =>
  new ToolError(`"${text}" ${problem}.`, {
    code: 'BAD_PLUGIN_NAME',
    hint: 'Give a plugin name with an optional @version, a folder, a tarball or a git URL.',
    usage: true,
  })

/** A path or URL. Relative paths start at `cwd`. */
export function parseLocation(text: string, cwd: string): PluginSpec | undefined {
  const isFolder = text.includes('/') && fs.existsSync(path.resolve(cwd, text, 'package.json'))
  if (!isFolder && URL_SPEC.test(text) && !/^[^:]*\.tgz$/.test(text))
    return { kind: 'url', url: text }
  if (!isFolder && !PATH_SPEC.test(text)) return undefined
  const local = text.replace(/^(file|link):(\/\/(?=\/))?/, '').replace(/^~(?=[\\/])/, os.homedir)
  const file = path.resolve(cwd, local)
  if (!fs.existsSync(file)) throw badSpec(text, 'does not exist')
  return { kind: 'path', path: file }
}

export function parsePluginSpec(text: string, cwd: string, version?: string): PluginSpec {
  if (text.startsWith('-')) throw badSpec(text, 'is not a plugin')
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

export const isOfficial = (id: string): boolean => id.startsWith('@tool/')
