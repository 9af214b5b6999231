import fs from 'node:fs'
import path from 'node:path'
import { lastCommand, planUndo, readLedger, type HistoryEntry } from '@tool/generator-api/internal'
import { ToolError } from '@tool/shared-utils'
import { applyChange } from '../changes/apply-change.ts'
import { reportSuccess, unchanged } from '../changes/change-options.ts'
import type { ChangeResult, ProjectOptions } from '../changes/change-options.ts'
import { allowPeerConflicts } from '../changes/peer-conflicts.ts'
import { projectPackages, withProject } from '../changes/with-project.ts'
import type { Context } from '../system/context.ts'
import { findRoot } from '../system/find-project.ts'

const MAKES_PROJECT = /^(create|init|plugin new) /

/** One `undo` too many must not take the whole project with it. A terminal asks anyway. */
function assertMeant(context: Context, last: HistoryEntry, { yes, dryRun }: ProjectOptions): void {
  const { command } = last.journal
  if (last.isLatest || !MAKES_PROJECT.test(command) || yes || dryRun || context.prompter) return
  throw new ToolError(`All that is left to undo is "tool ${command}", which made the project.`, {
    code: 'CONFIRMATION_NEEDED',
    hint: 'Pass --yes to take that back too.',
  })
}

/** Takes back the last command that changed the project. Edits made since are merged. */
export async function undo(context: Context, options: ProjectOptions = {}): Promise<ChangeResult> {
  const root = findRoot(context.cwd)
  return withProject(context, root, options, async (session) => {
    // Taking back the killed command is the undo that the user came for.
    const last = session.recovered ? undefined : lastCommand(root)
    if (!last) {
      if (!session.recovered)
        context.logger.info('There is nothing to undo in this copy of the project.')
      return unchanged(root, options)
    }
    assertMeant(context, last, options)
    const { command, madeNodeModules } = last.journal
    const recorded = readLedger(session.disk)?.project.packageManager
    const packages = allowPeerConflicts(await projectPackages(session, options, recorded))
    const plan = planUndo(session.disk, last, packages.lockfiles())
    context.logger.info(`Undoing "tool ${command}"`)

    const dropsInstall = madeNodeModules && MAKES_PROJECT.test(command) && options.install !== false
    const isInstalled = fs.existsSync(path.join(root, 'node_modules')) || last.journal.installed
    const install = options.install !== false && isInstalled && !dropsInstall
    const change = { command: 'undo', plan, packages, plugins: [], undoes: last }
    const result = await applyChange(session, change, { ...options, install })
    if (dropsInstall && !result.dryRun && !result.cancelled) {
      fs.rmSync(path.join(root, 'node_modules'), { recursive: true, force: true, maxRetries: 3 })
    }
    return reportSuccess(context, result, `Undid "tool ${command}".`)
  })
}
