import { reportError } from '@tool/shared-utils'
import type { Compiler, MultiStats } from 'webpack'
import { takeOverWriting, writeFiles } from '../../core/output/write-files.ts'
import { explainCrash } from '../../core/problems/explain-crash.ts'
import type { PluginAPI } from '../../core/types/plugin-api.ts'
import { abortOnSignal, restartOnConfigChange, snapshotConfig } from '../restart-on-change.ts'
import { scanOutput } from './clean-output.ts'
import { finishBuild, reportProblems } from './finish-build.ts'
import { planBuild, type BuildPlan } from './plan-build.ts'

const FIRST = { name: 'tool:watch', stage: -1000 }

interface Watching {
  /** Rejects if the engine crashes, which ends the watching. */
  crashed: Promise<never>
  stop: () => Promise<void>
}

/** Builds on every edit. Each task writes if it has no errors. Stale files go once none has any. */
async function startWatching(plan: BuildPlan): Promise<Watching> {
  const { api, compiler, tasks, record } = plan
  const writeErrors = new Map<Compiler, unknown>()
  let written = new Set<string>()
  let startedAt: number | undefined
  let isRebuild = false
  let isStopped = false
  let reporting = Promise.resolve()

  // After the first build, only what this watcher wrote can have become stale.
  const ownFiles = () =>
    plan.scans.map(({ folder, isOurs }) => {
      const scan = scanOutput(folder, api.context.root, record)
      const files = [...scan.files].filter(([file]) => written.has(file))
      return { ...scan, isOurs, files: new Map(files) }
    })

  async function report(stats: MultiStats): Promise<void> {
    const timing = { startedAt: startedAt ?? performance.now(), isRebuild }
    startedAt = undefined
    try {
      await api.callHook('afterCompile', { stats })
      reportProblems(api, stats, 'The last good output stays.')
      if (writeErrors.size > 0) throw [...writeErrors.values()][0]
      const scans = isRebuild ? ownFiles() : plan.scans
      written = new Set(await finishBuild({ ...plan, scans }, stats, timing))
      isRebuild = true
    } catch (error) {
      reportError(error, api.logger)
    }
    api.logger.info('Watching for changes.')
  }

  for (const child of compiler.compilers) {
    child.hooks.watchRun.tapPromise(FIRST, async () => {
      await reporting
      startedAt ??= performance.now()
      writeErrors.delete(child)
    })
    child.hooks.shouldEmit.tap(FIRST, (compilation) =>
      compilation.getStats().hasErrors() ? false : undefined,
    )
    takeOverWriting(child, async (files, compilation) => {
      try {
        await plan.check([compilation])
        if (isStopped) return
        writeFiles(files)
        for (const file of files.keys()) written.add(file)
      } catch (error) {
        // Throwing here would stop the engine's watcher.
        writeErrors.set(child, error)
      }
    })
  }
  compiler.hooks.done.tap(FIRST, (stats) => {
    if (!isStopped) reporting = reporting.then(() => report(stats))
  })

  api.logger.info(`Building for ${api.context.mode} with ${api.bundler.name}`)
  await api.callHook('beforeCompile', { compiler })
  let crash: (error: Error) => void
  const crashed = new Promise<never>((_, reject) => (crash = reject))
  crashed.catch(() => undefined)
  const options = tasks.map(({ config }) => ({ aggregateTimeout: 50, ...config.watchOptions }))
  const watcher = compiler.watch(
    options,
    (error) => error && crash(explainCrash(error, api.bundler.name)),
  )
  return {
    crashed,
    async stop() {
      if (isStopped) return
      isStopped = true
      await reporting
      await new Promise((resolve) => (watcher ? watcher.close(resolve) : resolve(null)))
      await new Promise((resolve) => compiler.close(resolve))
    },
  }
}

/** Runs `build --watch` until a signal arrives, afresh whenever a config or env file changes. */
export async function watchBuild(api: PluginAPI): Promise<void> {
  const { signal, release } = abortOnSignal()
  const start = async (current: PluginAPI, before?: () => Promise<void>) => {
    const plan = await planBuild(current)
    await before?.()
    const watching = await startWatching(plan)
    watching.crashed.catch((error: unknown) => {
      reportError(error, api.logger)
      api.logger.info('The engine has stopped. Save the config or package.json to start it again.')
    })
    return watching
  }
  try {
    const snapshot = snapshotConfig(api)
    let watching = await start(api)
    await restartOnConfigChange({ api, snapshot, signal }, async (next) => {
      watching = await start(next, watching.stop)
    })
    await watching.stop()
  } finally {
    release()
  }
}
