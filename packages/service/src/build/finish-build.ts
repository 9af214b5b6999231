import path from 'node:path'
import { ToolError } from '@tool/shared-utils'
import type { MultiStats } from 'webpack'
import type { CompileProblem } from '../types/engine.ts'
import type { PluginAPI } from '../types/plugin-api.ts'
import { writeBuildRecord } from './build-record.ts'
import { cleanOutput } from './clean-output.ts'
import type { BuildPlan } from './plan-build.ts'
import { measureFiles, sizeTable, sizeWarning } from './size-report.ts'
import { assetFile } from './take-over-writing.ts'

const SHOWN_ERRORS = 10

/** Tasks that share a source file report the same fault. A loader may add a prefix each time. */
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
  { api, tasks, surveys, record, spared }: BuildPlan,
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
  const notes = surveys.map((survey) => cleanOutput(survey, { root, record, written, spared }))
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
  const names = surveys.map(({ folder }) => path.relative(root, folder) + path.sep).join(', ')
  logger.success(`${isRebuild ? 'Rebuilt' : 'Built'} ${names} in ${seconds} s`)
  return written
}
