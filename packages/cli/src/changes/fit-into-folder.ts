import fs from 'node:fs'
import { findCollisions, placeInFolder, resolveConflict } from '@tool/generator-api/internal'
import type { FileChange, Resolution, View } from '@tool/generator-api/internal'
import { ToolError } from '@tool/shared-utils'
import type { FolderOptions } from './change-options.ts'
import type { Session } from './with-project.ts'

type Existing = 'force' | 'merge'

// A fresh clone or a file manager leaves these, and they make no folder someone's project.
const HARMLESS = /^(\.git|\.tool|\.DS_Store|Thumbs\.db|\.idea|\.vscode|LICEN[CS]E(\.\w+)?)$/

const CHOICES = [
  { name: 'Cancel', value: 'cancel' },
  { name: 'Merge', value: 'merge', description: 'Keep your files, and add the missing ones' },
  {
    name: 'Overwrite',
    value: 'force',
    description: 'Replace those files only. "tool undo" brings them back',
  },
]

/** Merges, and treats each file that cannot be merged as a conflict. */
function mergeInto(
  changes: readonly FileChange[],
  disk: View,
  resolution: Resolution,
): FileChange[] {
  const merged = placeInFolder(changes, disk, 'merge')
  const kept = placeInFolder(changes, disk, 'force').filter(
    ({ path }) => !merged.some((change) => change.path === path),
  )
  const resolved = kept.flatMap(({ after, ...file }) =>
    resolveConflict({ ...file, mine: file.before, theirs: after }, resolution),
  )
  return [...merged, ...resolved]
}

/** A new project's changes for a folder that may hold files. `undefined` if the user cancels. */
export async function fitIntoFolder(
  { context, root, disk }: Session,
  changes: readonly FileChange[],
  { force, merge, onConflict, yes }: FolderOptions,
): Promise<FileChange[] | undefined> {
  const collisions = findCollisions(changes, disk)
  const isOccupied =
    fs.existsSync(root) && fs.readdirSync(root).some((name) => !HARMLESS.test(name))
  const replacing = placeInFolder(changes, disk, 'force')
  const needsChoice = collisions.length > 0 || (isOccupied && replacing.length > 0)
  if (!needsChoice || force) return replacing
  if (onConflict) return mergeInto(changes, disk, onConflict)
  if (merge) return placeInFolder(changes, disk, 'merge')

  const problem =
    collisions.length > 0
      ? `${root} already has these files:\n${collisions.map((file) => `  ${file}`).join('\n')}`
      : `${root} is not empty, though none of its files is in the way.`
  if (yes || !context.prompter) {
    throw new ToolError(problem, {
      code: 'FOLDER_NOT_EMPTY',
      hint:
        'Nothing was changed. --merge keeps your files and adds the rest. ' +
        '--force replaces the ones that collide, and "tool undo" brings them back.',
    })
  }
  context.logger.warn(problem)
  const message = 'How should the project go into this folder?'
  const answer = await context.prompter.ask({
    name: 'existing',
    type: 'list',
    message,
    choices: CHOICES,
  })
  return answer === 'cancel' ? undefined : placeInFolder(changes, disk, answer as Existing)
}
