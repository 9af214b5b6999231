import { stripVTControlCharacters } from 'node:util'
import {
  isToolError,
  messageOf,
  reportError,
  ToolError,
  toToolError,
  type Logger,
} from '@tool/shared-utils'
import type { MultiCompiler } from 'webpack'
import { findPlace } from './blame.ts'

const IN_WEBPACK = /node_modules[\\/]webpack[\\/]lib[\\/](?:\S*[\\/])?(\w+)\.js/

/** An error that stopped an engine, with the place that it came from and no stack trace. */
export function explainCrash(error: unknown, engine: string): ToolError {
  const known = toToolError(error)
  if (isToolError(error) || known.code !== 'UNEXPECTED') return known
  // Rspack draws a box around what a hook threw, and puts the stack into the message.
  const text = stripVTControlCharacters(messageOf(error)).replace(/^ *[×│] ?/gm, '')
  const reason = (text.split(/\n\s+at /)[0] ?? '').replace(/^\w*Error: /, '').trim()
  const stack = `${text}\n${error instanceof Error ? error.stack : ''}`
  const webpackClass = engine === 'webpack' ? undefined : IN_WEBPACK.exec(stack)?.[1]
  if (webpackClass) {
    return new ToolError(`webpack's own ${webpackClass} does not run on ${engine}: ${reason}`, {
      code: 'ENGINE_FAILED',
      hint: 'Take plugin classes from api.bundler in a plugin, not from "webpack". Or run with --engine webpack.',
      cause: error,
    })
  }
  return new ToolError(`${engine} stopped: ${reason}`, {
    code: 'ENGINE_FAILED',
    file: findPlace(stack),
    hint: `Check the bundler plugins and loaders that were added to the config. ${known.hint}`,
    cause: error,
  })
}

/** Explains what stops a watching engine. Its dev server would print the stack trace. */
export function reportCrashes(compiler: MultiCompiler, engine: string, logger: Logger): void {
  const watch = compiler.watch.bind(compiler)
  compiler.watch = (options, handler) =>
    watch(options, (error, stats) => {
      if (error) reportError(explainCrash(error, engine), logger)
      else handler(null, stats)
    })
}
