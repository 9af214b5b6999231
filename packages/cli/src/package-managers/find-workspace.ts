import path from 'node:path'
import { ancestors, isRecord, readManifest, readText } from '@tool/shared-utils'
import picomatch from 'picomatch'
import { parse } from 'yaml'

function memberPatterns(dir: string): string[] {
  try {
    const yaml = readText(path.join(dir, 'pnpm-workspace.yaml'))
    const field: unknown = yaml === undefined ? readManifest(dir)?.workspaces : parse(yaml)
    const patterns = isRecord(field) ? field.packages : field
    return Array.isArray(patterns) ? patterns.filter((item) => typeof item === 'string') : []
  } catch {
    // A broken file further up is not this project's fault.
    return []
  }
}

/** The root of the workspace that lists `root` as a member, whether or not `root` exists yet. */
export function findWorkspace(root: string): string | undefined {
  return ancestors(path.dirname(root)).find((dir) => {
    const member = path.relative(dir, root).replaceAll(path.sep, '/')
    const matching = memberPatterns(dir).filter((pattern) => {
      const glob = pattern.replace(/^!?(\.\/)?|\/$/g, '')
      return glob !== '' && picomatch.isMatch(member, glob)
    })
    return matching.length > 0 && !matching.some((pattern) => pattern.startsWith('!'))
  })
}
