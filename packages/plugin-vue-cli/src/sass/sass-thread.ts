import fs from 'node:fs'
import { createRequire } from 'node:module'
import { parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads'
import { sassFiles } from './sass-files.ts'
import type { Rendered, Report, Task, ThreadData } from './messages.ts'

type Place = Record<'line' | 'column' | 'offset', number>

interface LogDetails {
  deprecation?: boolean
  stack?: string
  span?: { url?: URL; text: string; context?: string; start: Place; end: Place }
}

const { sass: entry, answers, signal } = workerData as ThreadData
const report = (message: Report): void => parentPort?.postMessage(message)

// Only Sass runs in this thread, so its `fs` can be changed in place.
fs.readFileSync = sassFiles.readFileSync as typeof fs.readFileSync
// A thread's own stream lags, and would lose the last warnings of a build.
process.stderr.write = (text: unknown) => {
  report({ kind: 'print', text: String(text) })
  return true
}
const sass = createRequire(entry)(entry) as { renderSync(options: object): Rendered }

const importerAt = (index: number) =>
  function (this: { fromImport?: boolean }, url: string, from: string): unknown {
    Atomics.store(signal, 0, 0)
    report({ kind: 'import', index, url, from, fromImport: this.fromImport })
    // A late wake-up may belong to the previous request.
    while (Atomics.load(signal, 0) === 0) Atomics.wait(signal, 0, 0)
    return receiveMessageOnPort(answers)?.message
  }

const copyPlace = ({ line, column, offset }: Place): Place => ({ line, column, offset })

const logAt =
  (level: 'warn' | 'debug') =>
  (message: string, { deprecation, stack, span }: LogDetails): void => {
    const copy = span && {
      url: span.url?.toString(),
      text: span.text,
      context: span.context,
      start: copyPlace(span.start),
      end: copyPlace(span.end),
    }
    report({ kind: 'log', level, message, details: { deprecation, stack, span: copy } })
  }

parentPort?.on('message', ({ options, importers, hasLogger }: Task) => {
  try {
    const { css, map, stats } = sass.renderSync({
      ...options,
      importer: Array.from({ length: importers }, (_, index) => importerAt(index)),
      ...(hasLogger && { logger: { warn: logAt('warn'), debug: logAt('debug') } }),
    })
    // Sass marks its lists with properties that cannot be sent.
    report({
      kind: 'done',
      result: { css, map, stats: JSON.parse(JSON.stringify(stats)) as object },
    })
  } catch (thrown) {
    const { message, formatted, file, line, column, status } = thrown as Record<string, string>
    const error = { message: message ?? String(thrown), formatted, file, line, column, status }
    report({ kind: 'failed', error })
  }
})
