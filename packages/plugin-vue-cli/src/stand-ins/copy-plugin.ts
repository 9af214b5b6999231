import path from 'node:path'
import { ownModule, type Compiler, type Settings } from '@tool/compat'
import { isRecord } from '@tool/shared-utils'
import type { PluginClass } from '../vue-project.ts'

type Pattern = string | Settings

const slashed = (file: string): string => file.replaceAll('\\', '/')

/** Version 5 matched these from the pattern's folder, and a bare name at any depth. */
function toGlob(item: unknown, from: string): string {
  const glob = slashed(String(isRecord(item) ? item.glob : item))
  const isAnywhere = !glob.includes('/') && !(isRecord(item) && item.matchBase === false)
  if (isAnywhere || from.includes('*')) return glob.startsWith('**') ? glob : `**/${glob}`
  return slashed(path.resolve(from, glob))
}

/** A pattern of version 5, as today's plugin takes it. */
function upgrade(given: Pattern, shared: Settings, root: string): Settings {
  const pattern: Settings = typeof given === 'string' ? { from: given } : given
  const { ignore = [], flatten, cache: _, ...rest } = pattern
  const context = (rest.context ?? shared.context ?? '.') as string
  const from = path.resolve(root, context, String(rest.from))
  const globs = [ignore, shared.ignore ?? []].flat().map((item) => toGlob(item, from))
  if (flatten && !String(rest.to).includes('[')) {
    rest.to = path.join((rest.to ?? '') as string, '[name][ext]')
    delete rest.toType
  }
  return {
    noErrorOnMissing: true,
    ...(context !== '.' && { context }),
    ...rest,
    globOptions: { dot: true, ignore: globs, ...(rest.globOptions as object) },
  }
}

/**
 * What a pattern of any version needs. The project's own path may hold brackets, which `from` and
 * `ignore` would read as a glob and `to` as a template, so it is taken out of all three.
 */
function complete(pattern: Settings, { context: root, options: { output } }: Compiler): void {
  const base = `${slashed(path.resolve(root, (pattern.context ?? '.') as string))}/`
  const fromBase = (glob: string): string =>
    slashed(glob).startsWith(base) ? slashed(glob).slice(base.length) : glob
  const { from, to, globOptions } = pattern
  if (typeof from === 'string' && from.includes('*')) pattern.from = fromBase(from)
  if (typeof to === 'string') {
    const end = /[\\/]$/.test(to) ? '/' : ''
    const inOutput = path.isAbsolute(to)
      ? (path.relative(output.path ?? root, to) || '.') + end
      : to
    // `[ext]` has held the dot since version 8.
    pattern.to = inOutput.replace('.[ext]', '[ext]')
  }
  const { ignore, ...others } = (globOptions ?? {}) as { ignore?: string[] }
  if (ignore) pattern.globOptions = { ...others, ignore: ignore.map(fromBase) }
}

/** copy-webpack-plugin, with the arguments of version 5 or of a later one. */
export class CopyPlugin {
  patterns: Pattern[]
  options: Settings
  readonly #isOld: boolean

  constructor(first: Pattern[] | { patterns: Pattern[] } = [], second: Settings = {}) {
    this.#isOld = Array.isArray(first)
    this.patterns = Array.isArray(first) ? first : first.patterns
    this.options = second
  }

  apply(compiler: Compiler): void {
    // Vue CLI copied files as they were, also when they were scripts.
    const patterns = this.patterns.map((pattern) => ({
      info: { minimized: true },
      ...(this.#isOld || typeof pattern === 'string' || pattern.flatten
        ? upgrade(pattern, this.options, compiler.context)
        : pattern),
    }))
    for (const pattern of patterns) complete(pattern, compiler)
    if (patterns.length === 0) return
    const Plugin = ownModule<PluginClass<object>>('copy-webpack-plugin')
    new Plugin({ patterns }).apply(compiler)
  }
}
