import { Socket } from 'node:net'
import type { EngineModule } from '@tool/service'

type MultiCompiler = InstanceType<EngineModule['MultiCompiler']>
type Callback = (error?: unknown, result?: unknown) => void

const answering =
  (result: unknown) =>
  (...args: unknown[]): void =>
    queueMicrotask(() => (args.at(-1) as Callback)(null, result))

/**
 * Plugins such as copy-webpack-plugin wait for a snapshot of each file, and Rspack never calls them
 * back. We answer that there is no snapshot, so they read the file again each time.
 */
export function answerSnapshots(compiler: MultiCompiler): MultiCompiler {
  const first = { name: 'tool:snapshots', stage: -10_000 }
  for (const { hooks } of compiler.compilers) {
    hooks.compilation.tap(first, ({ fileSystemInfo }) => {
      // A version of Rspack that supports snapshots needs no help.
      if (Reflect.has(fileSystemInfo, 'checkSnapshotValid')) return
      Object.assign(fileSystemInfo, {
        createSnapshot: answering(null),
        checkSnapshotValid: answering(false),
      })
    })
  }
  return compiler
}

const TICK_MS = 1000
const IDLE_TICKS = 5
/** A process that only runs this timer uses far less in one tick. */
const IDLE_MICROSECONDS = 10_000

/** Whether Node waits for a timer, a file, a socket, a worker, a child process or a key. */
function awaitsAnything(): boolean {
  const { stdin, stdout, stderr } = process
  // These stay open whether or not they are in use. Reading each makes sure that it is listed.
  const standard = [stdin, stdout, stderr].filter((one) => one instanceof Socket && !one.destroyed)
  return stdin.readableFlowing === true || process.getActiveResourcesInfo().length > standard.length
}

/** Calls `listener` whenever the process has been idle for a while. Returns a function to stop. */
function whenIdle(listener: () => void): () => void {
  let usage = process.cpuUsage()
  let ticks = 0
  const timer = setInterval(() => {
    const { user, system } = process.cpuUsage(usage)
    usage = process.cpuUsage()
    ticks = user + system > IDLE_MICROSECONDS || awaitsAnything() ? 0 : ticks + 1
    if (ticks >= IDLE_TICKS) listener()
  }, TICK_MS).unref()
  return () => clearInterval(timer)
}

interface Tap {
  type: string
  name: string
  fn: (...args: unknown[]) => unknown
}

const LAST = { name: 'tool:stalls', stage: 1e7 }

/** Wraps a tap. While a call is unfinished, `waiting` holds a function that makes it fail. */
function follow(tap: Tap, hook: string, waiting: Set<() => void>): void {
  const { fn, name } = tap
  function begin(callback: Callback): Callback {
    const message = `The plugin "${name}" never called back from ${hook}.`
    // A stack would point at this file.
    const fail = () => end(Object.assign(new Error(message), { stack: message }))
    const end: Callback = (...outcome) => void (waiting.delete(fail) && callback(...outcome))
    waiting.add(fail)
    return end
  }
  tap.fn =
    tap.type === 'async'
      ? (...args) => fn(...args.slice(0, -1), begin(args.at(-1) as Callback))
      : (...args) =>
          new Promise((resolve, reject) => {
            const running = fn(...args) as Promise<unknown>
            const end = begin((error, result) => (error ? reject(error as Error) : resolve(result)))
            running.then(
              (result) => end(null, result),
              (error: unknown) => end(error || new Error(`The plugin "${name}" failed.`)),
            )
          })
}

/**
 * When a plugin never calls back, webpack leaves Node with nothing to run, which ends the build.
 * Rspack's native side would keep the process waiting for ever, so here the plugin's tap is failed.
 */
export function failStalledTaps(compiler: MultiCompiler): MultiCompiler {
  const waiting = new Set<() => void>()
  const followed = new WeakSet<Tap>()
  function followAll(hooks: object): void {
    for (const [hook, { value }] of Object.entries(Object.getOwnPropertyDescriptors(hooks))) {
      for (const tap of (value as { taps?: Tap[] } | undefined)?.taps ?? []) {
        // The service's own taps wait for other tasks.
        if (tap.type === 'sync' || tap.name.startsWith('tool:') || followed.has(tap)) continue
        followed.add(tap)
        follow(tap, `the hook "${hook}"`, waiting)
      }
    }
  }

  const run = compiler.run.bind(compiler)
  compiler.run = (callback) => {
    for (const { hooks } of compiler.compilers) {
      followAll(hooks)
      hooks.compilation.tap(LAST, (compilation) => followAll(compilation.hooks))
    }
    // The last to begin is the innermost: the others may be waiting for it.
    const stop = whenIdle(() => [...waiting].at(-1)?.())
    run((error, stats) => {
      stop()
      callback(error, stats)
    })
  }
  return compiler
}
