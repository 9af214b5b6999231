import fs from 'node:fs'
import {
  planEdits,
  planRevert,
  readLedger,
  toText,
  unifiedDiff,
} from '@tool/generator-api/internal'
import type { Conflict, FileChange, FilePlan, Message } from '@tool/generator-api/internal'
import { readManifest } from '@tool/shared-utils'
import { carryOut } from '../change/carry-out.ts'
import { unchanged, type ChangeResult, type ProjectOptions } from '../change/change-options.ts'
import { withProject, type Session } from '../change/with-project.ts'
import type { Context } from '../context.ts'
import { conclude } from '../lifecycle/conclude.ts'
import { assertKnownService, projectServiceVersion } from '../plugins/service-version.ts'
import { findRoot } from '../project/find-root.ts'
import { projectPackages } from '../project/project-packages.ts'
import { applyEjection } from './apply-ejection.ts'
import { askService } from './ask-service.ts'
import { EJECT_RECORD, readEjection, recordEjection } from './eject-record.ts'

/** The flags of `tool eject`, in camelCase. */
export interface EjectOptions extends ProjectOptions {
  /** Returns an ejected project to the service. */
  undo?: boolean
  /** Default: the one that the project builds with. */
  engine?: 'webpack' | 'rspack'
}

async function planEjection({ context, root, disk }: Session, engine?: string): Promise<FilePlan> {
  assertKnownService(projectServiceVersion(root, readManifest(root) ?? {}))
  const ejection = await askService(context, root, engine)
  const all = planEdits(root, disk, (tree) => applyEjection(tree, ejection, fs.readdirSync(root)))
  const isNewFile = (path: string): boolean =>
    path in ejection.files || path === ejection.clientTypes.path
  const collisions = all.filter(({ path, before }) => before && isNewFile(path))
  const conflicts = collisions.map(({ path, before, after }): Conflict => ({
    path,
    before,
    mine: before,
    theirs: after,
  }))
  const messages: Message[] = ejection.notes.map((text) => ({ level: 'warn', text }))
  if (ejection.obsoleteFile && disk.read(ejection.obsoleteFile)?.includes('process.env')) {
    const text = `${ejection.obsoleteFile} reads process.env. ${ejection.configFile} holds the values that it has now.`
    messages.push({ level: 'warn', text })
  }
  const changes = [...all.filter((change) => !collisions.includes(change)), recordEjection(all)]
  return { changes, conflicts, messages }
}

function planReturn({ disk }: Session, ejected: readonly FileChange[]): FilePlan {
  const plan = planRevert(disk, ejected)
  const edits = ejected.flatMap(({ path, before, after }): Message[] => {
    const now = disk.read(path)
    if (before || !after || !now || toText(now) === toText(after)) return []
    const diff = unifiedDiff({ path, before: after, after: now })
    const text = `The service does not read ${path}. Carry these edits over to tool.config.js, then delete it:\n${diff}`
    return [{ level: 'warn', text }]
  })
  const record = { path: EJECT_RECORD, before: disk.read(EJECT_RECORD), after: null }
  return { ...plan, changes: [...plan.changes, record], messages: [...plan.messages, ...edits] }
}

/** Replaces the service with a plain webpack or Rspack config, or with `undo` brings it back. */
export async function eject(context: Context, options: EjectOptions = {}): Promise<ChangeResult> {
  const root = findRoot(context.cwd)
  return withProject(context, root, options, async (session) => {
    const ejected = readEjection(session.disk)
    if (Boolean(ejected) !== Boolean(options.undo)) {
      context.logger.info(`This project is ${ejected ? 'ejected already' : 'not ejected'}.`)
      return unchanged(root, options)
    }
    const plan = ejected
      ? planReturn(session, ejected)
      : await planEjection(session, options.engine)
    const packages = await projectPackages(
      session,
      options,
      readLedger(session.disk)?.project.packageManager,
    )
    const command = ejected ? 'eject --undo' : 'eject'
    const change = { command, plan, packages, plugins: [], testedSet: {} }
    const result = await carryOut(session, change, options)
    const line = ejected
      ? 'The project uses the service again.'
      : 'Ejected. "tool eject --undo" returns at any time.'
    return conclude(context, result, line)
  })
}
