import path from 'node:path'
import { Worker } from 'node:worker_threads'
import type { Job, LoaderOptions, Output, Reply } from '../messages.ts'

interface LoaderContext {
  _compiler: { root?: LoaderContext['_compiler']; hooks: { shutdown: Hook } }
  rootContext: string
  resourcePath: string
  sourceMap?: boolean
  getOptions(): LoaderOptions
  cacheable(flag: boolean): void
  addDependency(file: string): void
  addBuildDependency(file: string): void
  async(): (error: Error | null, code?: string, map?: unknown) => void
}

type Hook = { tap(name: string, listener: () => void): void }
type Compile = (job: Omit<Job, 'id'>) => Promise<Output>

const IMPORTS_MACRO = /[./]macro(\.c?js)?['"]/

const threads = new WeakMap<object, Compile>()

/**
 * Babel runs in a thread that ends with the compiler. Node cannot forget a module, so only a new
 * thread sees an edited config or plugin when the dev server restarts.
 */
function startThread(compiler: LoaderContext['_compiler'], root: string): Compile {
  const worker = new Worker(path.join(import.meta.dirname, 'babel-worker.cjs'), {
    workerData: root,
  })
  const waiting = new Map<number, (reply: Reply) => void>()
  let count = 0
  let reason = 'The thread ended.'

  worker.on('message', (reply: Reply) => {
    waiting.get(reply.id)?.(reply)
    waiting.delete(reply.id)
    if (waiting.size === 0) worker.unref()
  })
  worker.on('error', (error: Error) => (reason = error.message))
  worker.on('exit', () => {
    threads.delete(compiler)
    for (const [id, reply] of waiting) reply({ id, error: `Babel stopped. ${reason}` })
  })
  compiler.hooks.shutdown.tap('babel-loader', () => void worker.terminate())

  return (job) =>
    new Promise((resolve, reject) => {
      const id = count++
      worker.postMessage({ ...job, id })
      worker.ref()
      waiting.set(id, (reply) => {
        if ('output' in reply) return resolve(reply.output)
        reject(Object.assign(new Error(reply.error), { stack: '', hideStack: true }))
      })
    })
}

/** Applies the project's Babel config, macros and polyfills to a module. */
export default function babelLoader(this: LoaderContext, source: string, map?: unknown): void {
  const done = this.async()
  const compiler = this._compiler.root ?? this._compiler
  const compile = threads.get(compiler) ?? startThread(compiler, this.rootContext)
  threads.set(compiler, compile)
  // A macro may read anything, and has no way to say what.
  if (IMPORTS_MACRO.test(source)) this.cacheable(false)

  const sourceMaps = this.sourceMap === true
  const given: unknown = sourceMaps && (typeof map === 'string' ? JSON.parse(map) : map)
  const inputSourceMap = given ? (JSON.parse(JSON.stringify(given)) as object) : undefined
  const job = { filename: this.resourcePath, source, sourceMaps, inputSourceMap }
  compile({ ...this.getOptions(), ...job }).then((output) => {
    for (const file of output.setupFiles) this.addBuildDependency(file)
    for (const file of [...output.setupFiles, ...output.readFiles]) this.addDependency(file)
    done(null, output.code, output.map && JSON.parse(output.map))
  }, done)
}
