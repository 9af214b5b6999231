import colors from 'picocolors'
import type { Compilation, MultiCompiler, MultiStats } from 'webpack'
import { takeOverWriting, writeFiles, type OutputFiles } from '../../core/output/write-files.ts'
import { explainCrash } from '../../core/problems/explain-crash.ts'
import type { PluginAPI } from '../../core/types/plugin-api.ts'

const CLEAR_LINE = '\r\x1b[K'
const CELLS = 24

/** Draws a bar on a terminal, and nothing elsewhere. Returns a function that erases it. */
function showProgress(api: PluginAPI, { compilers }: MultiCompiler): () => void {
  const { stderr, env } = process
  let isActive = stderr.isTTY && env.TERM !== 'dumb'
  if (!isActive) return () => undefined
  const fractions = compilers.map(() => 0)
  let shown = -1
  compilers.forEach((compiler, index) => {
    new api.bundler.ProgressPlugin((fraction: number) => {
      fractions[index] = fraction
      const percent = Math.floor((fractions.reduce((a, b) => a + b) / fractions.length) * 100)
      if (!isActive || percent <= shown) return
      shown = percent
      const filled = Math.round((percent / 100) * CELLS)
      const bar = colors.cyan('━'.repeat(filled)) + colors.dim('─'.repeat(CELLS - filled))
      stderr.write(`${CLEAR_LINE}${bar} ${percent}%`)
    }).apply(compiler)
  })
  return () => {
    if (isActive) stderr.write(CLEAR_LINE)
    isActive = false
  }
}

type Check = (compilations: Compilation[]) => Promise<void>

const FIRST = { name: 'tool:build', stage: -1000 }

/** Delays all output until every task has compiled and `check` has passed. */
function holdOutput({ compilers }: MultiCompiler, check: Check): { writeError?: unknown } {
  const result: { writeError?: unknown } = {}
  const ready: Compilation[] = []
  // A task that depends on another cannot start until that one has written its files.
  const expected = compilers.filter(({ options }) => !options.dependencies?.length).length
  let decide: (areAllGood: boolean) => void
  const canWrite = new Promise<boolean>((resolve) => (decide = resolve)).then(
    async (areAllGood) => {
      if (areAllGood) await check(ready)
      return areAllGood
    },
  )
  // Rspack wraps an error that a hook throws, so the original is kept here.
  canWrite.catch((error: unknown) => (result.writeError = error))
  for (const { hooks } of compilers) {
    hooks.failed.tap(FIRST, () => decide(false))
    hooks.shouldEmit.tap(FIRST, (compilation) => {
      if (compilation.getStats().hasErrors()) {
        decide(false)
        return false
      }
      if (ready.push(compilation) >= expected) decide(true)
      return undefined
    })
    hooks.emit.tapPromise(FIRST, async (compilation) => {
      if (await canWrite) return
      for (const { name } of compilation.getAssets()) compilation.deleteAsset(name)
    })
  }
  return result
}

/** Writes the files of all tasks as one step, so that a full disk leaves none of them changed. */
function writeTogether({ compilers }: MultiCompiler, held: { writeError?: unknown }): void {
  const all: OutputFiles = new Map()
  let awaited = compilers.filter(({ options }) => !options.dependencies?.length).length
  let release: () => void
  const written = new Promise<void>((resolve) => (release = resolve))
  for (const compiler of compilers) {
    compiler.hooks.failed.tap(FIRST, () => release())
    compiler.hooks.done.tap(FIRST, () => release())
    takeOverWriting(compiler, async (files) => {
      for (const [file, content] of files) all.set(file, content)
      if (--awaited > 0) return written
      try {
        writeFiles(awaited === 0 ? all : files)
      } catch (error) {
        held.writeError = error
        throw error
      } finally {
        release()
      }
    })
  }
}

export const runCompiler = (compiler: MultiCompiler): Promise<MultiStats> =>
  new Promise((resolve, reject) => {
    compiler.run((error, stats) => (stats && !error ? resolve(stats) : reject(error as Error)))
  })

/** Compiles the tasks together. Files are written only if no task has errors. */
export async function compile(
  api: PluginAPI,
  compiler: MultiCompiler,
  check: Check,
): Promise<MultiStats> {
  const stopProgress = showProgress(api, compiler)
  const held = holdOutput(compiler, (compilations) => {
    stopProgress()
    return check(compilations)
  })
  writeTogether(compiler, held)
  try {
    await api.callHook('beforeCompile', { compiler })
    return await runCompiler(compiler)
  } catch (error) {
    throw held.writeError ?? explainCrash(error, api.bundler.name)
  } finally {
    stopProgress()
  }
}
