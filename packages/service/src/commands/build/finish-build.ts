import fs from 'node:fs/promises'
import path from 'node:path'
import { promisify } from 'node:util'
import zlib from 'node:zlib'
import { ToolError } from '@tool/shared-utils'
import colors from 'picocolors'
import type { MultiStats } from 'webpack'
import { assetFile } from '../../core/output/write-files.ts'
import type { CompileProblem } from '../../core/types/engine.ts'
import type { PluginAPI } from '../../core/types/plugin-api.ts'
import { cleanOutput, writeBuildRecord } from './clean-output.ts'
import type { BuildPlan } from './plan-build.ts'

interface FileSize {
  name: string
  /** The name without its hash, which stays the same from build to build. */
  key: string
  raw: number
  gzip: number
}

const LARGE_BYTES = 500_000
const ROWS = 20

/** The sizes of the pages, scripts and styles that were built, largest first. */
async function measureFiles(
  assets: { file: string; isCopied: boolean }[],
  root: string,
): Promise<FileSize[]> {
  const sizes: FileSize[] = []
  const queue = assets.filter(
    ({ file, isCopied }) => !isCopied && /\.([cm]?js|css|html)$/.test(file),
  )
  // A few at a time: an app can have more chunks than a process may have open files.
  const work = async (): Promise<void> => {
    for (let asset = queue.pop(); asset; asset = queue.pop()) {
      const bytes = await fs.readFile(asset.file)
      const name = path.relative(root, asset.file).replaceAll(path.sep, '/')
      const gzip = (await promisify(zlib.gzip)(bytes)).length
      sizes.push({ name, key: name.replace(/[.-][\da-f]{8,}(?=\.)/, ''), raw: bytes.length, gzip })
    }
  }
  await Promise.all([work(), work(), work(), work()])
  return sizes.sort((a, b) => b.raw - a.raw || (a.name < b.name ? -1 : 1))
}

function formatBytes(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(2)} MB`
}

function change(now: number, before: number | undefined): string {
  if (typeof before !== 'number') return colors.dim('new')
  if (now === before) return ''
  const amount = formatBytes(Math.abs(now - before))
  return now > before ? colors.yellow(`+${amount}`) : colors.green(`-${amount}`)
}

/** `previous` holds the gzip sizes of the last build, by key. */
function sizeTable(sizes: FileSize[], previous: Record<string, number>): string {
  const hasPrevious = sizes.some(({ key }) => key in previous)
  const sum = (list: FileSize[], kind: 'raw' | 'gzip'): number =>
    list.reduce((total, size) => total + size[kind], 0)
  const shown = sizes.slice(0, ROWS)
  const rest = sizes.slice(ROWS)
  const width = Math.max(16, ...shown.map(({ name }) => name.length))
  const row = (name: string, raw: string, gzip: string, note = ''): string =>
    `  ${name.padEnd(width)}  ${raw.padStart(9)}  ${gzip.padStart(9)}  ${note}`.trimEnd()
  const total = (name: string, list: FileSize[]): string =>
    row(name, formatBytes(sum(list, 'raw')), formatBytes(sum(list, 'gzip')))
  return [
    colors.dim(row('File', 'Size', 'Gzip', hasPrevious ? 'Change' : '')),
    ...shown.map(({ name, key, raw, gzip }) =>
      row(
        name,
        formatBytes(raw),
        formatBytes(gzip),
        hasPrevious ? change(gzip, previous[key]) : '',
      ),
    ),
    ...(rest.length > 0 ? [total(`${rest.length} more`, rest)] : []),
    colors.bold(total('Total', sizes)),
  ].join('\n')
}

function sizeWarning(sizes: FileSize[]): string | undefined {
  const large = sizes.filter(({ raw }) => raw > LARGE_BYTES).map(({ name }) => name)
  if (large.length === 0) return undefined
  const subject = `${large.join(', ')} ${large.length === 1 ? 'is' : 'are'}`
  return `${subject} larger than ${LARGE_BYTES / 1000} kB. Load what is not needed at first with import().`
}

const SHOWN_ERRORS = 10

/** Tasks that share a source file report the same error, sometimes with different prefixes. */
function distinct(problems: CompileProblem[]): string[] {
  const texts = new Map<string, string>()
  for (const { file, message, text } of problems) {
    const key = `${file} ${message.replace(/^(\w+:\s+)+/, '')}`
    if (!texts.has(key)) texts.set(key, text)
  }
  return [...texts.values()]
}

/** Prints the errors and throws, or else prints the warnings. */
export function reportProblems(api: PluginAPI, stats: MultiStats, outcome: string): void {
  const problems = api.describeProblems(stats)
  const errors = distinct(problems.errors)
  if (errors.length === 0) {
    for (const text of distinct(problems.warnings)) api.logger.warn(`${text}\n`)
    return
  }
  for (const text of errors.slice(0, SHOWN_ERRORS)) api.logger.error(`${text}\n`)
  const count = errors.length === 1 ? '1 error' : `${errors.length} errors`
  const shown = errors.length > SHOWN_ERRORS ? ` (the first ${SHOWN_ERRORS} are shown)` : ''
  throw new ToolError(`The build failed with ${count}${shown}. ${outcome}`, {
    code: 'BUILD_FAILED',
  })
}

/** Removes what is stale, prints the sizes and remembers this build. Returns the written files. */
export async function finishBuild(
  { api, tasks, scans, record, spared }: BuildPlan,
  stats: MultiStats,
  { startedAt, isRebuild = false }: { startedAt: number; isRebuild?: boolean },
): Promise<string[]> {
  const { context, logger } = api
  const { root } = context
  const all = stats.stats.flatMap(({ compilation }) =>
    compilation.getAssets().map(({ name, info }) => ({
      file: assetFile(compilation, name),
      isCopied: info.copied === true,
    })),
  )
  const assets = [...new Map(all.map((asset) => [asset.file, asset])).values()]
  const written = assets.map(({ file }) => file)
  const notes = scans.map((scan) => cleanOutput(scan, { root, record, written, spared }))
  const sizes = isRebuild ? [] : await measureFiles(assets, root)
  if (!isRebuild) {
    logger.log(`\n${sizeTable(sizes, record.sizes)}\n`)
    for (const note of [...notes, context.isProduction && sizeWarning(sizes)]) {
      if (note) logger.warn(note)
    }
  }
  for (const { key, gzip } of sizes) record.sizes[key] = gzip
  writeBuildRecord(root, record)
  await api.callHook('afterBuild', { stats, tasks })

  const seconds = ((performance.now() - startedAt) / 1000).toFixed(1)
  const names = scans.map(({ folder }) => path.relative(root, folder) + path.sep).join(', ')
  logger.success(`${isRebuild ? 'Rebuilt' : 'Built'} ${names} in ${seconds} s`)
  return written
}
