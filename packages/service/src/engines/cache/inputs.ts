import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import type { Compiler } from 'webpack'
import type { Setup } from './cache-key.ts'
import type { Slot } from './slots.ts'

/** What tells that a file is untouched. No program can set the change time back. */
type Stamp = [modified: number, changed: number, size: number, inode: number]

/** The state of the disk that a cache was made from. */
export interface Inputs {
  /** When the last compilation began. */
  time: number
  /** Tools and installed packages. A change to any of them voids the cache. */
  fixed: Record<string, Stamp>
  /** The project's files. The engine compiles again those that have a newer time. */
  sources: Record<string, Stamp>
  /** By folder, the stems of the names in use, and every entry that has such a stem. */
  rivals: Record<string, { stems: string[]; names: string }>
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

/** The entries that an import of one of these stems could mean, with the targets of links. */
function listRivals(dir: string, stems: Set<string>): string {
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
export function areInputsSound({ time, fixed, sources, rivals }: Inputs): boolean {
  const isNoticed = ([file, before]: [string, Stamp]): boolean => {
    const now = stampOf(file)
    return !now || isSame(before, now) || now[0] > Math.max(time, before[0] + 1)
  }
  const hasNoNewRival = ([dir, { stems, names }]: [string, Inputs['rivals'][string]]): boolean => {
    const known = new Set(['', ...names.split('/')])
    return listRivals(dir, new Set(stems))
      .split('/')
      .every((name) => known.has(name))
  }
  return (
    Object.entries(fixed).every(([file, stamp]) => isSame(stamp, stampOf(file))) &&
    Object.entries(sources).every(isNoticed) &&
    Object.entries(rivals).every(hasNoNewRival)
  )
}

const NAME = 'tool:cache'

/** Some file systems count in steps of up to two seconds. */
const changedSince = ([, changed]: Stamp, time: number): boolean =>
  changed + (changed % 1000 === 0 ? 2000 : 0) >= time

function listScripts(dir: string): string[] {
  return fs.readdirSync(dir, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(dir, entry.name)
    if (!entry.isDirectory()) return /\.([cm]?js|json|(?<!\.d\.)[cm]?ts)$/.test(file) ? file : []
    return /^(node_modules$|\.)/.test(entry.name) ? [] : listScripts(file)
  })
}

/** Node lists the CommonJS files that it has loaded. For ES modules, whole packages stand in. */
const listTools = ({ packages, configFiles }: Setup): string[] => [
  ...Object.keys(createRequire(import.meta.url).cache),
  ...packages.flatMap(listScripts),
  ...configFiles,
]

function findRivals(files: string[], links: string[], root: string): Inputs['rivals'] {
  const stemsByDir = new Map<string, Set<string>>()
  for (let file of [...files, ...links]) {
    // What lies above the project is no import's choice.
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
      { stems: [...stems], names: listRivals(dir, stems) },
    ]),
  )
}

/**
 * Notes what a compiler reads. The function that it returns lists that after the engine has closed,
 * and gives nothing if the engine may have seen a file in another state than the present one.
 */
export function followInputs(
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
    // The engines keep modules that are out of use for a while, so earlier entries stay.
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
      // A watcher overlooks installed files, and edits that bring an old time along.
      const isWatched = !isInstalled(file) && stamp[0] >= openedAt
      if (changedSince(stamp, isWatched ? time : openedAt)) return undefined
      ;(isInstalled(file) ? fixed : sources)[file] = stamp
    }
    return { time, fixed, sources, rivals: findRivals(files, folders, compiler.context) }
  }
}
