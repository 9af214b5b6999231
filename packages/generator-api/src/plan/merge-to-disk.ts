import { sameContent, type Content, type Files, type View } from '../files/view.ts'
import { keptNote, mergeFile } from '../merge/merge-file.ts'
import type { Side } from '../merge/merge-lines.ts'
import type { Pairing } from '../merge/pair-files.ts'
import { keptTypesNote, strandsTypes } from '../merge/strands-types.ts'
import type { FilePlan } from './types.ts'

/** A merge into one of the user's files. */
export interface MergeJob extends Pairing {
  /** The other side deletes work of the user without having seen it, so keeping is not enough. */
  contested?: boolean
}

export interface DiskMerge {
  disk: View
  /** The user's side: the disk, with `prepared` laid over it. */
  mine: View
  prepared?: Files
  /** Several for one path are applied one after the other. */
  jobs: readonly MergeJob[]
  isRemoval?: boolean
  modeOf?: (path: string) => number | undefined
  reveal?: (path: string, content: Content) => Content
}

/** Carries out merges once for each winner. Where the two outcomes differ, there is a conflict. */
export function mergeToDisk(merge: DiskMerge): FilePlan {
  const { disk, isRemoval, reveal = (_, content) => content } = merge
  const notes = new Set<string>()
  const note = (text: string): void => void notes.add(text)
  const typed = merge.jobs.filter((job) => strandsTypes(job, isRemoval))
  typed.map(keptTypesNote).forEach(note)
  const jobs = merge.jobs.filter(({ path }) => !typed.some((job) => job.path === path))
  const outcome = (prefer: Side): Files => {
    const files = new Map(merge.prepared)
    for (const { path, from, base, theirs, contested } of jobs) {
      const mine = files.has(from) ? (files.get(from) ?? null) : merge.mine.read(from)
      const versions = { mine, base, theirs }
      const kept = contested ? null : keptNote(from, versions, isRemoval)
      if (kept) notes.add(kept)
      const merged = mergeFile(path, versions, kept ? 'mine' : prefer, { note, isRemoval })
      files.set(from, null).set(path, merged)
    }
    return files
  }

  const plan: FilePlan = { changes: [], conflicts: [], messages: [] }
  const ifTheirs = outcome('theirs')
  for (const [path, content] of [...outcome('mine')].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const mine = reveal(path, content)
    const theirs = reveal(path, ifTheirs.get(path) ?? null)
    const from = jobs.find((job) => job.path === path && job.from !== path)?.from
    const file = { path, before: disk.read(path), from, mode: merge.modeOf?.(path) }
    if (!sameContent(mine, theirs)) plan.conflicts.push({ ...file, mine, theirs })
    else if (!sameContent(file.before, mine)) plan.changes.push({ ...file, after: mine })
  }
  plan.messages = [...notes].map((text) => ({ level: 'warn', text }))
  return plan
}
