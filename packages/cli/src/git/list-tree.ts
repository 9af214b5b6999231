import type { Context } from '../context.ts'
import { assertWithinLimits, MAX_SOURCE_FILES, overSourceLimit } from '../errors/source-limits.ts'
import { outputOf, tryGit } from './run-git.ts'

/** A file, link or submodule of a commit. */
export interface TreeEntry {
  file: string
  /** As git records it. */
  mode: string
  size: number
}

// A small repository can list billions of files, so the listing itself has to end.
const MAX_LISTING_BYTES = MAX_SOURCE_FILES * 512

/** What a commit holds, without unpacking it. One that is over the limits is refused. */
export async function listTree(
  context: Context,
  dir: string,
  commit: string,
  source: string,
): Promise<TreeEntry[]> {
  const args = ['ls-tree', '-r', '-l', '-z', commit]
  const listing = await tryGit(context, dir, args, { maxOutput: MAX_LISTING_BYTES })
  if (listing.isTooLong) throw overSourceLimit(source, 'files')
  const records = outputOf(listing).matchAll(/(\d+) \w+ \w+ +(\S+)\t([^\0]+)\0/g)
  const entries = [...records].map(([, mode = '', size, file = '']) => ({
    file,
    mode,
    size: Number(size) || 0,
  }))
  assertWithinLimits(source, entries)
  return entries
}
