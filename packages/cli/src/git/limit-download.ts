import fs from 'node:fs'
import path from 'node:path'
import type { Context } from '../context.ts'
import { MAX_SOURCE_BYTES, overSourceLimit } from '../errors/source-limits.ts'

const CHECK_EVERY_MS = 200

function sizeOf(dir: string): number {
  try {
    return fs
      .readdirSync(dir, { recursive: true, encoding: 'utf8' })
      .map((name) => fs.statSync(path.join(dir, name), { throwIfNoEntry: false })?.size ?? 0)
      .reduce((sum, size) => sum + size, 0)
  } catch {
    // git is moving things about. The next check will tell.
    return 0
  }
}

/** Runs a download into `dir`, and stops it when it passes the limit. git has no such option. */
export async function limitDownload(
  context: Context,
  dir: string,
  source: string,
  download: (context: Context) => Promise<unknown>,
): Promise<void> {
  const limit = new AbortController()
  const timer = setInterval(() => sizeOf(dir) > MAX_SOURCE_BYTES && limit.abort(), CHECK_EVERY_MS)
  const signal = AbortSignal.any([limit.signal, ...(context.signal ? [context.signal] : [])])
  try {
    await download({ ...context, signal })
  } catch (error) {
    throw limit.signal.aborted ? overSourceLimit(source, 'bytes') : error
  } finally {
    clearInterval(timer)
  }
}
