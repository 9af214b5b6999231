import type { Tree } from '@tool/generator-api'
import { planEdits, readLedger } from '@tool/generator-api/internal'
import { carryOut } from '../change/carry-out.ts'
import type { ChangeResult, ProjectOptions } from '../change/change-options.ts'
import { withProject } from '../change/with-project.ts'
import type { Context } from '../context.ts'
import type { Packages } from '../package-managers/packages.ts'
import { findRoot } from './find-root.ts'
import { projectPackages } from './project-packages.ts'

/** Makes an edit that counts as the user's own, with the preview, install and undo of any command. */
export async function editProject(
  context: Context,
  options: ProjectOptions & { command: string; mustInstall?: boolean },
  prepare: (packages: Packages) => Promise<(tree: Tree) => void> | ((tree: Tree) => void),
): Promise<ChangeResult> {
  const root = findRoot(context.cwd)
  return withProject(context, root, options, async (session) => {
    const recorded = readLedger(session.disk)?.project.packageManager
    const packages = await projectPackages(session, options, recorded)
    const changes = planEdits(root, session.disk, await prepare(packages))
    const plan = { changes, conflicts: [], messages: [] }
    const { command, mustInstall } = options
    return carryOut(session, { command, mustInstall, plan, packages, plugins: [] }, options)
  })
}
