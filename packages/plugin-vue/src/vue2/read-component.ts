import { createHash } from 'node:crypto'
import path from 'node:path'
import { lacksCompiler, loadCompiler } from './compiler.ts'
import type { Block, Descriptor, LoaderContext, Problem } from './compiler.ts'

export interface Component {
  source: string
  /** The file's path from the project's root. */
  name: string
  /** Names the component for scoped styles and hot updates. */
  id: string
  descriptor: Descriptor
  /** Both kinds of script, compiled into one. */
  script: Block | null
}

// Each block of a file is a module of its own, and they all need the same parse.
const cache = new Map<string, Component>()

export const hash = (text: string): string =>
  createHash('sha256').update(text).digest('hex').slice(0, 8)

/** An error that names its place in the file. `offset` is where the problem's block starts. */
export function toError(problem: Problem, file: string, source: string, offset = 0): Error {
  const { msg, start = 0 } = typeof problem === 'string' ? { msg: problem } : problem
  const lines = source.slice(0, offset + start).split('\n')
  const place = `${path.basename(file)}:${lines.length}:${(lines.at(-1)?.length ?? 0) + 1}`
  return Object.assign(new Error(`${msg.trim()} (${place})`), { hideStack: true })
}

/** Splits a component into blocks, and compiles its script. */
export function readComponent(context: LoaderContext, source: string): Component {
  const { resourcePath: filename, rootContext, sourceMap = false } = context
  const isProd = context.mode === 'production'
  const key = [filename, rootContext, isProd, sourceMap].join()
  const known = cache.get(key)
  if (known?.source === source) return known

  const compiler = loadCompiler(context)
  const compilerParseOptions = { outputSourceRange: true, deindent: false }
  const descriptor = compiler.parse({ source, filename, sourceMap, compilerParseOptions })
  // This parser takes an `<img>` for unclosed. The template's own compiler reports the real faults.
  const { start = 0, end = 0 } = descriptor.template ?? {}
  const fault = descriptor.errors.find(
    (error) =>
      typeof error === 'string' || (error.start ?? -1) < start || (error.start ?? 0) >= end,
  )
  if (fault) throw toError(fault, filename, source)

  // With the source in it, the id differs between two apps that share a page.
  const name = path.relative(rootContext, filename).replaceAll(path.sep, '/')
  const id = hash(isProd ? name + source.replaceAll('\r\n', '\n') : name)
  let script = descriptor.script
  const written = descriptor.scriptSetup ?? (script?.src ? null : script)
  try {
    // Before 2.7 a script has nothing to compile, unless a library has brought `<script setup>`.
    const isPlain = !descriptor.scriptSetup && lacksCompiler(context)
    if (written && !isPlain) script = compiler.compileScript(descriptor, { id, isProd, sourceMap })
  } catch (error) {
    const { message, pos } = error as Error & { pos?: number }
    if (pos === undefined) throw error
    const msg = message.replace(/^\[.*?\] | \(\d+:\d+\)[^]*/g, '')
    throw toError({ msg, start: pos }, filename, source, written?.start)
  }
  const component = { source, name, id, descriptor, script }
  cache.set(key, component)
  return component
}
