import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import type { Compiler } from 'webpack'
import type { Setup } from './cache-key.ts'
import type { Slot } from './slots.ts'

/**
 * Shows whether a file has changed. Unlike the modification time, the change time cannot be set.
 */
type Stamp = [modified: number, changed: number, size: number, inode: number]

/** The state of the disk that a cache was made from. */
export interface Inputs {
  /** When the last compilation began. */
  time: number
  /** Tools and installed packages. A change to any of them invalidates the cache. */
  fixed: Record<string, Stamp>
  /** The project's files. The engine compiles again those that have a newer time. */
  sources: Record<string, Stamp>
  /**
   * By folder: the imported names without extensions, and every entry that such a name could mean.
   */
  importCandidates: Record<string, { stems: string[]; names: string }>
}

const isInstalled = (file: string): boolean => /[\\/]node_modules[\\/]/.test(file)

/** `null` for what is not there, `undefined` for a folder. */
export function stampOf(file: string): Stamp | null | undefined {
  try {
    const stats = fs.statSync(file, { throwIfNoEntry: false })
    if (!stats) return null
    if (!stats.isFile()) return undefined
    // pnpm links these to its store, so any install on the machine moves their change time.
    const isShared = stats.nlink > 1 && isInstalled(file)
    return [stats.mtimeMs, isShared ? stats.mtimeMs : stats.ctimeMs, stats.size, stats.ino]
  } catch {
    return null
  }
}

const stemOf = (name: string): string => name.replace(/(?!^)\..*/, '').toLowerCase()

/**
 * The entries that an import could resolve to, such as `a.js` and `a.ts` for `a`, and link targets.
 */
function listImportCandidates(dir: string, stems: Set<string>): string {
  try {
    return fs
      .readdirSync(dir, { withFileTypes: true })
      .filter(({ name }) => stems.has(stemOf(name)) && !/\.(test|spec|stories)\./.test(name))
      .map((entry) =>
        entry.isSymbolicLink()
          ? `${entry.name}>${fs.readlinkSync(path.join(dir, entry.name))}`
          : entry.name,
      )
      .sort()
      .join('/')
  } catch {
    return ''
  }
}

const isSame = (a: Stamp, b: Stamp | null | undefined): boolean =>
  a.every((value, index) => value === b?.[index])

/** Whether the engine will notice all that has changed since a cache was made. */
export function isCacheValid({ time, fixed, sources, importCandidates }: Inputs): boolean {
  const isNoticed = ([file, before]: [string, Stamp]): boolean => {
    const now = stampOf(file)
    return !now || isSame(before, now) || now[0] > Math.max(time, before[0] + 1)
  }
  const hasNoNewCandidate = ([dir, { stems, names }]: [
    string,
    Inputs['importCandidates'][string],
  ]): boolean => {
    const known = new Set(['', ...names.split('/')])
    return listImportCandidates(dir, new Set(stems))
      .split('/')
      .every((name) => known.has(name))
  }
  return (
    Object.entries(fixed).every(([file, stamp]) => isSame(stamp, stampOf(file))) &&
    Object.entries(sources).every(isNoticed) &&
    Object.entries(importCandidates).every(hasNoNewCandidate)
  )
}

const NAME = 'tool:cache'

/** Some file systems round timestamps by up to two seconds. */
const changedSince = ([, changed]: Stamp, time: number): boolean =>
  changed + (changed % 1000 === 0 ? 2000 : 0) >= time

function listScripts(dir: string): string[] {
  return fs.readdirSync(dir, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(dir, entry.name)
    if (!entry.isDirectory()) return /\.([cm]?js|json|(?<!\.d\.)[cm]?ts)$/.test(file) ? file : []
    return /^(node_modules$|\.)/.test(entry.name) ? [] : listScripts(file)
  })
}

/** Node lists the CommonJS files that it has loaded. For ES modules, we list whole packages. */
const listTools = ({ packages, configFiles }: Setup): string[] => [
  ...Object.keys(createRequire(import.meta.url).cache),
  ...packages.flatMap(listScripts),
  ...configFiles,
]

function findImportCandidates(
  files: string[],
  links: string[],
  root: string,
): Inputs['importCandidates'] {
  const stemsByDir = new Map<string, Set<string>>()
  for (let file of [...files, ...links]) {
    // Stops at the project's root and its parents: a new file there cannot redirect an import.
    while (!(root + path.sep).startsWith(path.join(file, path.sep))) {
      const dir = path.dirname(file)
      const known = stemsByDir.get(dir)
      stemsByDir.set(dir, (known ?? new Set<string>()).add(stemOf(path.basename(file))))
      if (known || dir === file) break
      file = dir
    }
  }
  return Object.fromEntries(
    [...stemsByDir].map(([dir, stems]) => [
      dir,
      { stems: [...stems], names: listImportCandidates(dir, stems) },
    ]),
  )
}

/**
 * Tracks the files that a compiler reads. Call the returned function after the engine has closed.
 * It lists those files, or returns nothing if one may have changed since the engine read it.
 */
export function trackInputs(
  compiler: Compiler,
  { inputs: earlier, marker }: Slot,
  setup: Setup,
): () => Inputs | undefined {
  const openedAt = Date.now()
  let time = openedAt
  let listRead: (() => string[]) | undefined
  let read: string[] | undefined
  compiler.hooks.compile.tap(NAME, () => {
    time = Date.now() - 10
    listRead = undefined
  })
  compiler.hooks.done.tap(NAME, ({ compilation }) => {
    listRead = () => [...compilation.fileDependencies]
  })
  const close = compiler.close.bind(compiler)
  compiler.close = (callback) => {
    // Rspack frees a compilation as it closes.
    if (!compiler.running) read ??= listRead?.()
    close(callback)
  }

  return () => {
    if (!read) return undefined
    // The engines keep unused modules in their cache for a while, so earlier entries stay too.
    const fixed = { ...earlier?.fixed }
    const sources = { ...earlier?.sources }
    const files: string[] = []
    const folders: string[] = []
    for (const file of listTools(setup)) {
      const stamp = stampOf(file)
      if (stamp && changedSince(stamp, performance.timeOrigin)) return undefined
      if (stamp && !setup.configFiles.includes(file)) fixed[file] ??= stamp
    }
    const slots = path.dirname(path.dirname(marker))
    for (const file of read.filter((name) => !name.startsWith(slots))) {
      const stamp = stampOf(file)
      // A module that a plugin serves from memory.
      if (stamp === null) return undefined
      ;(stamp ? files : folders).push(file)
      if (!stamp) continue
      // A watcher misses changes to installed files, and edits that keep an old modification time.
      const isWatched = !isInstalled(file) && stamp[0] >= openedAt
      if (changedSince(stamp, isWatched ? time : openedAt)) return undefined
      ;(isInstalled(file) ? fixed : sources)[file] = stamp
    }
    return {
      time,
      fixed,
      sources,
      importCandidates: findImportCandidates(files, folders, compiler.context),
    }
  }
}
