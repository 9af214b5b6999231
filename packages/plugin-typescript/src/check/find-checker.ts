import fs from 'node:fs'
import path from 'node:path'
import {
  findPackageDir,
  missingPackagesError,
  readJsonObject,
  readManifest,
} from '@tool/shared-utils'

export interface Checker {
  /** `tsc` or `vue-tsc`. */
  name: string
  /** The script that runs it, in the project's own install. */
  bin: string
  /** The tsconfig files to check, each in a process of its own. */
  projects: string[]
}

// Given a tsconfig that only lists others, tsc checks nothing and succeeds.
function listProjects(file: string, seen = new Set<string>()): string[] {
  if (seen.has(file)) return []
  seen.add(file)
  const { files, include, references } = readJsonObject(file) ?? {}
  const isEmpty = (list: unknown): boolean => Array.isArray(list) && list.length === 0
  const hasNoSources = (files ?? include) && isEmpty(files ?? []) && isEmpty(include ?? [])
  if (!hasNoSources || !Array.isArray(references)) return [file]
  return references.flatMap((reference: { path?: string } | null) => {
    const target = path.resolve(path.dirname(file), reference?.path ?? '')
    return listProjects(
      target.endsWith('.json') ? target : path.join(target, 'tsconfig.json'),
      seen,
    )
  })
}

/** The checker for a project, or `undefined` when `tsconfig` does not exist. */
export async function findChecker(
  root: string,
  tsconfig: string,
  isVue: boolean,
): Promise<Checker | undefined> {
  if (!fs.existsSync(tsconfig)) return undefined
  const [name, owner] = isVue ? ['vue-tsc', 'vue-tsc'] : ['tsc', 'typescript']
  const dir = findPackageDir(owner, root)
  const missing = [
    ...(findPackageDir('typescript', root) ? [] : ['typescript@6']),
    ...(isVue && !dir ? ['vue-tsc'] : []),
  ]
  if (!dir || missing.length > 0) throw await missingPackagesError(root, missing, 'Type checking')
  const { bin } = readManifest(dir) as { bin: string | Record<string, string> }
  const script = typeof bin === 'string' ? bin : (bin[name] ?? '')
  return { name, bin: path.join(dir, script), projects: listProjects(tsconfig) }
}
