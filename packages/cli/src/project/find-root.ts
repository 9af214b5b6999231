import fs from 'node:fs'
import path from 'node:path'
import { ancestors, ToolError } from '@tool/shared-utils'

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
