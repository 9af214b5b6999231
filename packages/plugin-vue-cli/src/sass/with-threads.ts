import { availableParallelism } from 'node:os'
import { isDeepStrictEqual } from 'node:util'
import { MessageChannel, Worker } from 'node:worker_threads'
import { hasVersion, moduleFrom, ownPath, requireIn, type Settings } from '@tool/compat'
import { findPackageDir, isRecord, readManifest } from '@tool/shared-utils'
import type { Rendered, Report, Task, ThreadData } from './messages.ts'

type Importer = (url: string, from: string, done: (answer: unknown) => void) => void

/** The options that sass-loader passes. Its importer always answers through `done`. */
interface RenderOptions {
  importer?: Importer[]
  logger?: Record<'warn' | 'debug', (message: string, details: object) => void>
}

type Callback = (error: Error | null, result?: Rendered) => void
type Render = (options: RenderOptions, callback: Callback) => void

interface Job extends RenderOptions {
  options: object
  callback: Callback
}

// A thread takes seconds to reach full speed, so only a long queue is worth another.
const JOBS_PER_THREAD = 12
const MOST_THREADS = 4

/**
 * Sass's `render`, done by `renderSync`, which is more than twice as fast. The bundler resolves
 * imports asynchronously, so Sass runs in threads, where it can block until an answer comes.
 */
function createRender(sass: string): Render {
  const queue: Job[] = []
  const idle = new Set<() => void>()
  const most = Math.min(MOST_THREADS, availableParallelism())
  let threads = 0

  function startThread(): void {
    const { port1: answering, port2: answers } = new MessageChannel()
    const signal = new Int32Array(new SharedArrayBuffer(4))
    const worker = new Worker(ownPath('./sass-thread.js'), {
      workerData: { sass, answers, signal } satisfies ThreadData,
      transferList: [answers],
      // Recursive functions use the stack here, which they do not under `render`.
      resourceLimits: { stackSizeMb: 64 },
    })
    let job: Job | undefined

    function takeNext(): void {
      job = queue.shift()
      if (!job) {
        idle.add(takeNext)
        return worker.unref()
      }
      idle.delete(takeNext)
      worker.ref()
      const { options, importer = [], logger } = job
      worker.postMessage({
        options,
        importers: importer.length,
        hasLogger: !!logger,
      } satisfies Task)
    }
    function answer(value: unknown): void {
      answering.postMessage(value)
      Atomics.store(signal, 0, 1)
      Atomics.notify(signal, 0)
    }
    function finish(...outcome: Parameters<Callback>): void {
      const ended = job
      takeNext()
      ended?.callback(...outcome)
    }

    worker.on('message', (report: Report) => {
      if (report.kind === 'print') process.stderr.write(report.text)
      else if (report.kind === 'log') job?.logger?.[report.level](report.message, report.details)
      else if (report.kind === 'failed') finish(Object.assign(new Error(), report.error))
      else if (report.kind === 'import') {
        const { index, url, from, fromImport } = report
        try {
          job?.importer?.[index]?.call({ fromImport }, url, from, answer)
        } catch (error) {
          answer(error)
        }
      } else {
        const { css, map, stats } = report.result
        finish(null, { css: Buffer.from(css), map: map && Buffer.from(map), stats })
      }
    })
    // The thread has ended, for lack of memory or because Sass could not be loaded.
    worker.on('error', (error: Error) => {
      threads--
      idle.delete(takeNext)
      if (queue.length > 0) startThread()
      job?.callback(error)
    })
    threads++
    takeNext()
  }

  return ({ importer, logger, ...options }, callback) => {
    queue.push({ options, importer, logger, callback })
    const [wake] = idle
    if (wake) wake()
    else if (threads < most && queue.length > threads * JOBS_PER_THREAD) startThread()
  }
}

/** All rules share the threads of one copy of Sass. */
const renders = new Map<string, Render>()

function isPlainData(value: unknown): boolean {
  try {
    return isDeepStrictEqual(structuredClone(value), value)
  } catch {
    return false
  }
}

/** Gives sass-loader the project's Sass in threads, where that cannot change the result. */
export function withThreads(options: Settings, root: string): Settings {
  const { api, implementation, sassOptions } = options
  const isLegacy = api === 'legacy' || (api === undefined && !hasVersion(root, 'sass-loader', '16'))
  // The project's own importers, functions and logger expect Sass's objects.
  if (!isLegacy || !isRecord(sassOptions) || sassOptions.logger || !isPlainData(sassOptions)) {
    return options
  }
  const dir = findPackageDir('sass', root)
  const manifest = dir ? readManifest(dir) : undefined
  if (manifest?.name !== 'sass') return options
  const isChosen = implementation
    ? implementation === (typeof implementation === 'string' ? 'sass' : moduleFrom(root, 'sass'))
    : // Some versions of the loader prefer these.
      !['sass-embedded', 'node-sass'].some((name) => findPackageDir(name, root))
  if (!isChosen) return options

  const entry = requireIn(root).resolve('sass')
  const render = renders.get(entry) ?? createRender(entry)
  renders.set(entry, render)
  return { ...options, implementation: { info: `dart-sass\t${manifest.version}`, render } }
}
