import path from 'node:path'
import { ToolError } from '@tool/shared-utils'
import type { MultiStats } from 'webpack'
import type { ResolvedTask } from '../types/chain.ts'
import type { PluginAPI } from '../types/plugin-api.ts'
import { readBuildRecord, writeBuildRecord, type BuildRecord } from './build-record.ts'
import { cleanOutput, surveyOutput, type Survey } from './clean-output.ts'
import { compile } from './compile.ts'
import { guardOutput, guardSources } from './guard-output.ts'
import { hostingHints } from './hosting-hints.ts'
import { measureFiles, sizeTable, sizeWarning } from './size-report.ts'

const SHOWN_ERRORS = 10

function reportProblems(api: PluginAPI, stats: MultiStats): void {
  const { errors, warnings } = api.describeProblems(stats)
  if (errors.length === 0) {
    for (const { text } of warnings) api.logger.warn(`${text}\n`)
    return
  }
  for (const { text } of errors.slice(0, SHOWN_ERRORS)) api.logger.error(`${text}\n`)
  const count = errors.length === 1 ? '1 error' : `${errors.length} errors`
  const shown = errors.length > SHOWN_ERRORS ? ` (the first ${SHOWN_ERRORS} are shown)` : ''
  throw new ToolError(`The build failed with ${count}${shown}. Nothing was written.`, {
    code: 'BUILD_FAILED',
  })
}

/** Removes what is stale, prints the sizes and remembers this build. Returns the written files. */
async function finishOutput(
  { context: { root, isProduction }, logger }: PluginAPI,
  stats: MultiStats,
  { surveys, record, spared }: { surveys: Survey[]; record: BuildRecord; spared: string[] },
): Promise<string[]> {
  const assets = stats.stats.flatMap(({ compilation }) =>
    compilation.getAssets().map(({ name, info }) => ({
      file: path.join(compilation.outputOptions.path ?? '', name.replace(/[?#].*$/, '')),
      isCopied: info.copied === true,
    })),
  )
  const written = assets.map(({ file }) => file)
  const notes = surveys.map((survey) => cleanOutput(survey, { root, record, written, spared }))
  const sizes = await measureFiles(assets, root)
  logger.log(`\n${sizeTable(sizes, record.sizes)}\n`)
  for (const { key, gzip } of sizes) record.sizes[key] = gzip
  writeBuildRecord(root, record)
  for (const note of [...notes, isProduction && sizeWarning(sizes)]) if (note) logger.warn(note)
  return written
}

/** Runs `build`. The old output is touched only once every task has compiled. */
export async function runBuild(api: PluginAPI, extraWords: string[]): Promise<void> {
  if (extraWords.length > 0) {
    throw new ToolError(`"build" does not take the argument "${extraWords[0]}".`, {
      code: 'BAD_FLAG',
      hint: 'Name the output folder with --dest, and the entry with "entry" in the config.',
      usage: true,
    })
  }
  const { root, mode } = api.context
  const started = performance.now()
  const tasks = await api.resolveTasks()
  const folderOf = ({ config }: Pick<ResolvedTask, 'config'>): string =>
    api.resolve(config.output?.path ?? api.projectOptions.outputDir)
  for (const task of tasks) {
    guardOutput(folderOf(task), root)
    // The engine's own cleaning knows neither the guard nor the other tasks.
    task.config.output = { ...task.config.output, path: folderOf(task), clean: false }
    task.config.context ??= root
  }
  const folders = [...new Set(tasks.map(folderOf))]
  const idleFolders = api
    .listTasks()
    .filter((name) => !tasks.some((task) => task.name === name))
    .map((name) => folderOf({ config: api.resolveWebpackConfig(name) }))
  const record = readBuildRecord(root)
  const surveys = folders.map((folder) => surveyOutput(folder, root, record))

  api.logger.info(`Building for ${mode} with ${api.bundler.name}`)
  const compiler = api.getEngine().createCompiler(tasks.map(({ config }) => config))
  let files: string[]
  try {
    const stats = await compile(api, compiler, async (compilations) => {
      for (const folder of folders) guardSources(folder, api.context, compilations)
      await api.callHook('beforeEmit', { tasks })
    })
    await api.callHook('afterCompile', { stats })
    reportProblems(api, stats)
    files = await finishOutput(api, stats, { surveys, record, spared: idleFolders })
    await api.callHook('afterBuild', { stats, tasks })
  } finally {
    await new Promise((resolve) => compiler.close(resolve))
  }

  const seconds = ((performance.now() - started) / 1000).toFixed(1)
  const names = folders.map((folder) => path.relative(root, folder) + path.sep).join(', ')
  api.logger.success(`Built ${names} in ${seconds} s`)
  for (const hint of hostingHints(tasks, files)) api.logger.log(hint)
}
