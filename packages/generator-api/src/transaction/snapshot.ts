import fs from 'node:fs'
import path from 'node:path'
import { Worker } from 'node:worker_threads'
import { readBytes, renamePath } from '@tool/shared-utils'
import * as v from 'valibot'
import { listFiles } from '../files/disk-view.ts'
import { sameContent } from '../files/view.ts'
import type { FileChange } from '../plan/types.ts'
import {
  damagedRecord,
  entryFor,
  fileMode,
  fileTime,
  projectPath,
  saveJournal,
  storeObject,
  type Journal,
} from './journal.ts'
import { writeDurably } from './write-file.ts'

interface Fingerprint {
  mode: number
  size: number
  mtimeMs: number
  ctimeMs: number
}

// Larger files are not backed up before a hook: they are media or archives, not sources.
const MAX_COPY_BYTES = 100 * 1024 * 1024
// A file's times move in ticks, so one that changed just now may change again unnoticed.
const TICK_MS = 2000
const BEAT_MS = 25
const GRACE_MS = 250

const places = (dir: string) => ({
  index: path.join(dir, 'snapshot', 'index.json'),
  beat: path.join(dir, 'snapshot', 'beat'),
  copy: (position: number): string => path.join(dir, 'snapshot', String(position)),
})

function fingerprint(file: string): Fingerprint | undefined {
  const stats = fs.lstatSync(file, { throwIfNoEntry: false })
  if (!stats?.isFile()) return undefined
  return { mode: stats.mode, size: stats.size, mtimeMs: stats.mtimeMs, ctimeMs: stats.ctimeMs }
}

function readIndex(dir: string): [string, Fingerprint | null][] {
  const { index } = places(dir)
  const text = fs.readFileSync(index, 'utf8')
  const stats = v.object({ mode: fileMode, size: v.number(), mtimeMs: fileTime, ctimeMs: fileTime })
  try {
    return v.parse(v.array(v.tuple([projectPath, v.nullable(stats)])), JSON.parse(text))
  } catch {
    throw damagedRecord(dir, index)
  }
}

/**
 * Copies the project, because a hook may write anywhere. Until the returned function is called, a
 * thread marks the time, so that after a kill the hook's changes can be told from later edits.
 */
export function takeSnapshot(root: string, dir: string): () => Promise<unknown> {
  const { index, beat, copy } = places(dir)
  fs.mkdirSync(path.dirname(index), { mode: 0o700 })
  const files = listFiles(root).map((file, position) => {
    const stats = fingerprint(path.join(root, file))
    if (stats && stats.size <= MAX_COPY_BYTES) {
      fs.copyFileSync(path.join(root, file), copy(position), fs.constants.COPYFILE_FICLONE)
    }
    return [file, stats]
  })
  fs.writeFileSync(beat, '')
  writeDurably(`${index}.next`, JSON.stringify(files))
  renamePath(`${index}.next`, index)
  const script = `import('node:fs').then((fs) => setInterval(() => {
    fs.utimesSync(${JSON.stringify(beat)}, new Date(), new Date())
  }, ${BEAT_MS}))`
  const worker = new Worker(script, { eval: true, execArgv: [] }).on('error', () => {})
  worker.unref()
  return () => worker.terminate()
}

/** Enters into the journal what changed since the snapshot, and drops the snapshot. */
export function absorbSnapshot(
  root: string,
  dir: string,
  journal: Journal,
  wasKilled: boolean,
): FileChange[] {
  const { index, beat, copy } = places(dir)
  if (!fs.existsSync(index)) return []
  const taken = fs.statSync(index).mtimeMs
  const until = wasKilled ? fs.statSync(beat).ctimeMs + GRACE_MS : Infinity
  const files = readIndex(dir)
  const known = new Map(files.map(([file, stats], position) => [file, { stats, position }]))
  const parentsOf = (file: string): string[] =>
    file
      .split('/')
      .map((_, depth, parts) => parts.slice(0, depth).join('/'))
      .slice(1)
  const folders = new Set(files.flatMap(([file]) => parentsOf(file)))

  const changes: FileChange[] = []
  for (const file of new Set([...known.keys(), ...listFiles(root)])) {
    const { stats: then, position = -1 } = known.get(file) ?? {}
    const now = fingerprint(path.join(root, file))
    const looksSame = then && now?.ctimeMs === then.ctimeMs && then.ctimeMs < taken - TICK_MS
    const isTooLarge = [then, now].some((stats) => (stats?.size ?? 0) > MAX_COPY_BYTES)
    if (looksSame || isTooLarge || (now && now.ctimeMs > until)) continue
    const before = then ? fs.readFileSync(copy(position)) : null
    const after = now ? (readBytes(path.join(root, file)) ?? null) : null
    const modeChanged = Boolean(then && now && then.mode !== now.mode)
    if (sameContent(before, after) && !modeChanged) continue
    const entry = entryFor(dir, journal, file, before, then ?? undefined)
    entry.written.push(storeObject(dir, after, wasKilled))
    if (modeChanged) entry.modeChanged = true
    journal.folders.push(...parentsOf(file).filter((parent) => !folders.has(parent)))
    if (!sameContent(before, after)) changes.push({ path: file, before, after })
  }
  saveJournal(dir, journal)
  fs.rmSync(index)
  fs.rmSync(path.dirname(index), { recursive: true })
  return changes
}
