import fs from 'node:fs'
import path from 'node:path'
import {
  ancestors,
  detectPackageManager,
  findPackageDir,
  findProjectRoot,
  readManifest,
  ToolError,
} from '@tool/shared-utils'

export const noProject = (cwd: string): ToolError =>
  new ToolError(`There is no package.json in ${cwd} or above it.`, {
    code: 'NO_PROJECT',
    hint: 'Run this inside a project, or make one with "tool create <dir>".',
  })

/** The nearest project. One whose command was killed may have lost its package.json for now. */
export function findRoot(cwd: string): string {
  const marks = ['package.json', '.tool/local/pending']
  const root = ancestors(path.resolve(cwd)).find((dir) =>
    marks.some((mark) => fs.existsSync(path.join(dir, mark))),
  )
  if (!root) throw noProject(cwd)
  return root
}

/** The script of the `tool-service` that the project around `cwd` has installed. */
export async function findServiceBin(cwd: string): Promise<string> {
  const root = findProjectRoot(cwd)
  const dir = root && findPackageDir('@tool/service', root)
  const bin = dir && (readManifest(dir)?.bin as Record<string, string> | undefined)
  if (dir && bin && bin['tool-service']) return path.join(dir, bin['tool-service'])
  const { dependencies, devDependencies } = (root && readManifest(root)) || {}
  if (root && '@tool/service' in { ...dependencies, ...devDependencies }) {
    if (ancestors(root).some((folder) => fs.existsSync(path.join(folder, '.pnp.cjs')))) {
      throw new ToolError(
        "tool cannot start the service of a project that uses Yarn's Plug'n'Play.",
        {
          code: 'NOT_INSTALLED',
          hint: 'Put "nodeLinker: node-modules" in .yarnrc.yml, and run: yarn install',
        },
      )
    }
    throw new ToolError(`The dependencies of ${root} are not installed.`, {
      code: 'NOT_INSTALLED',
      hint: `Run: ${(await detectPackageManager(root)) ?? 'npm'} install`,
    })
  }
  throw new ToolError(`${cwd} is not in a project that uses @tool/service.`, {
    code: 'NO_PROJECT',
    hint: 'Go to a project, or make one with: tool create <dir>',
  })
}
