import path from 'node:path'
import { toText } from '@tool/generator-api/internal'
import { ancestors, isRecord, parseJson, readBytes } from '@tool/shared-utils'
import picomatch from 'picomatch'
import { parse } from 'yaml'

/** Like the package managers, this passes over text in a legacy code page. */
function readFields(file: string, parseText: (text: string) => unknown) {
  try {
    const bytes = readBytes(file)
    const fields = bytes && parseText(toText(bytes))
    return isRecord(fields) ? fields : undefined
  } catch {
    // A broken file further up is not this project's fault, and its manager will name it.
    return undefined
  }
}

export const readPnpmWorkspace = (dir: string): Record<string, unknown> | undefined =>
  readFields(path.join(dir, 'pnpm-workspace.yaml'), parse)

export const readWorkspaceManifest = (dir: string): Record<string, unknown> | undefined =>
  readFields(path.join(dir, 'package.json'), (text) => parseJson(text, 'package.json'))

function memberPatterns(dir: string): string[] {
  const field = readPnpmWorkspace(dir) ?? readWorkspaceManifest(dir)?.workspaces
  const patterns = isRecord(field) ? field.packages : field
  return Array.isArray(patterns) ? patterns.filter((item) => typeof item === 'string') : []
}

/** A member's folder as a workspace's files name it: relative, with forward slashes. */
export const memberPath = (workspace: string, root: string): string =>
  path.relative(workspace, root).replaceAll(path.sep, '/')

/** The root of the workspace that lists `root` as a member, whether or not `root` exists yet. */
export function findWorkspace(root: string): string | undefined {
  return ancestors(path.dirname(root)).find((dir) => {
    const member = memberPath(dir, root)
    const matching = memberPatterns(dir).filter((pattern) => {
      const glob = pattern.replace(/^!?(\.\/)?|\/$/g, '')
      return glob !== '' && picomatch.isMatch(member, glob)
    })
    return matching.length > 0 && !matching.some((pattern) => pattern.startsWith('!'))
  })
}
