import fs from 'node:fs'
import path from 'node:path'
import zlib from 'node:zlib'
import type { MultiStats, Stats, StatsModule } from 'webpack'
import { assetFile, writeFiles } from '../../core/output/write-files.ts'
import { builtFile } from '../../core/own-files.ts'
import type { PluginAPI } from '../../core/types/plugin-api.ts'

interface ReportedModule {
  /** From the project's root, or from the last `node_modules`. */
  path: string
  /** Bytes as they went into the bundle, before tree shaking and minifying. */
  size: number
}

interface ReportedFile {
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

const largestFirst = (a: ReportedModule, b: ReportedModule): number =>
  b.size - a.size || (a.path < b.path ? -1 : 1)

/** What one task built, without source maps and the copies from `public/`. */
function describeBundle(stats: Stats, root: string): ReportedFile[] {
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

/** One file with its script, styles and figures inside, so that it opens offline. */
function renderReport(report: object): string {
  const read = (name: string): string =>
    fs.readFileSync(builtFile(`../template/report/${name}`), 'utf8')
  const data = JSON.stringify(report).replaceAll('<', '\\u003c')
  const parts = [
    `<style>\n${read('report.css')}</style>`,
    `<script type="application/json" id="data">${data}</script>`,
    `<script type="module">\n${read('treemap.js')}</script>`,
  ]
  return read('report.html').replace('</head>', () => `${parts.join('\n')}\n</head>`)
}

/** Writes the reports on all tasks into the first one's folder. */
export function writeReports(
  { context: { root, pkg }, logger }: PluginAPI,
  { stats }: MultiStats,
  wanted: { html: boolean; json: boolean },
): void {
  const compilation = stats[0]?.compilation
  if (!compilation) return
  const all = stats.flatMap((one) => describeBundle(one, root))
  const files = [...new Map(all.map((file) => [file.path, file])).values()].sort(largestFirst)
  const report = { format: 1, name: pkg.name ?? 'app', files }
  for (const kind of ['html', 'json'] as const) {
    if (!wanted[kind]) continue
    // The app may have a page or a public file of that name.
    let name = `report.${kind}`
    while (stats.some((one) => one.compilation.getAsset(name))) name = `build-${name}`
    const file = path.join(compilation.outputOptions.path ?? root, name)
    const text = kind === 'html' ? renderReport(report) : `${JSON.stringify(report, null, 2)}\n`
    writeFiles(new Map([[file, Buffer.from(text)]]))
    logger.info(`Report: ${path.relative(root, file)}`)
  }
}
