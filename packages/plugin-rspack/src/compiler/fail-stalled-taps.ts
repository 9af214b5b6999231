import type { EngineModule } from '@tool/service'
import { whenIdle } from './when-idle.ts'

type MultiCompiler = InstanceType<EngineModule['MultiCompiler']>
type Callback = (error?: unknown, result?: unknown) => void

interface Tap {
  type: string
  name: string
  fn: (...args: unknown[]) => unknown
}

const LAST = { name: 'tool:stalls', stage: 1e7 }

/** Keeps in `waiting`, for each call of a tap that has not ended, a function that fails it. */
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
