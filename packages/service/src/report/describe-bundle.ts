import fs from 'node:fs'
import path from 'node:path'
import zlib from 'node:zlib'
import type { Stats, StatsModule } from 'webpack'
import { assetFile } from '../build/take-over-writing.ts'

export interface ReportedModule {
  /** From the project's root, or from the last `node_modules`. */
  path: string
  /** Bytes as they went into the bundle, before tree shaking and minifying. */
  size: number
}

export interface ReportedFile {
  path: string
  size: number
  gzip: number
  /** The entries that load it at the start. A lazy file or an asset has none. */
  entries: string[]
  modules: ReportedModule[]
}

const STATS = {
  all: false,
  chunks: true,
  chunkModules: true,
  nestedModules: true,
  dependentModules: true,
  orphanModules: true,
  cachedModules: true,
  runtimeModules: true,
  chunkModulesSpace: Infinity,
  nestedModulesSpace: Infinity,
}

const relative = (root: string, file: string): string =>
  path.relative(root, file).replaceAll(path.sep, '/')

const flatten = (module: StatsModule): StatsModule[] =>
  module.modules?.length ? module.modules.flatMap(flatten) : [module]

function pathOf({ nameForCondition: file, moduleType }: StatsModule, root: string): string {
  if (!file || !path.isAbsolute(file)) return moduleType === 'runtime' ? '(runtime)' : '(generated)'
  return relative(root, file).replace(/^.*\/(?=node_modules\/)/, '')
}

/** A chunk's stylesheets are in its CSS file, and the rest in its script. */
function modulesOf(modules: StatsModule[], file: string, root: string): ReportedModule[] {
  const isCss = /\.css(\?|$)/.test(file)
  const sizes = new Map<string, number>()
  for (const module of modules.flatMap(flatten)) {
    const size = isCss ? module.sizes?.css : (module.sizes?.javascript ?? module.sizes?.runtime)
    const name = pathOf(module, root)
    if (size) sizes.set(name, (sizes.get(name) ?? 0) + Math.round(size))
  }
  return [...sizes].map(([name, size]) => ({ path: name, size })).sort(largestFirst)
}

export const largestFirst = (a: ReportedModule, b: ReportedModule): number =>
  b.size - a.size || (a.path < b.path ? -1 : 1)

/** What one task built, without source maps and the copies from `public/`. */
export function describeBundle(stats: Stats, root: string): ReportedFile[] {
  const { compilation } = stats
  const { chunks = [] } = stats.toJson(STATS)
  const entrypoints = [...compilation.entrypoints]
  return compilation
    .getAssets()
    .filter(({ info }) => !info.copied && !info.development)
    .map(({ name }) => {
      const file = assetFile(compilation, name)
      const bytes = fs.readFileSync(file)
      const modules = chunks.flatMap((chunk) =>
        chunk.files?.includes(name) ? (chunk.modules ?? []) : [],
      )
      return {
        path: relative(root, file),
        size: bytes.length,
        gzip: zlib.gzipSync(bytes).length,
        entries: entrypoints
          .filter(([, entry]) => entry.getFiles().includes(name))
          .map(([entry]) => entry),
        modules: modulesOf(modules, name, root),
      }
    })
}
