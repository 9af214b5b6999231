import { sameContent } from '../files/view.ts'
import { withMarkers } from '../merge/with-markers.ts'
import type { Conflict, FileChange } from './types.ts'

export type Resolution = 'mine' | 'theirs' | 'markers'

/** The change that settles a conflict. Where markers cannot show it, the user's version stays. */
export function resolveConflict(conflict: Conflict, resolution: Resolution): FileChange[] {
  const { mine, theirs, ...file } = conflict
  const after =
    resolution === 'markers' ? (withMarkers(file.path, mine, theirs) ?? mine) : conflict[resolution]
  return sameContent(file.before, after) ? [] : [{ ...file, after }]
}
