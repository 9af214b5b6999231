import type { FileChange } from '../plan/types.ts'
import { changedFrom, type Files, type View } from './view.ts'

/** The changes that make a project hold `files`. */
export function changesTo(files: Files, disk: View): FileChange[] {
  return [...changedFrom(disk, files)].map(([path, after]) => ({
    path,
    before: disk.read(path),
    after,
  }))
}
