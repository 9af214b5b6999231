import path from 'node:path'
import { isRecord } from '@tool/shared-utils'
import { ownModule } from '../modules/own-files.ts'
import type { Settings } from '../vue-project.ts'
import type { Compiler, PluginClass } from './compiler.ts'

type Pattern = string | Settings

/** Version 5 matched these from the pattern's folder, and a bare name at any depth. */
function toGlob(item: unknown, from: string): string {
  const glob = String(isRecord(item) ? item.glob : item).replaceAll('\\', '/')
  const isAnywhere = !glob.includes('/') && !(isRecord(item) && item.matchBase === false)
  if (isAnywhere || from.includes('*')) return glob.startsWith('**') ? glob : `**/${glob}`
  return path.resolve(from, glob).replaceAll('\\', '/')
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

/** What a pattern of any version needs. */
function complete(pattern: Settings, root: string): void {
  // `[ext]` has held the dot since version 8.
  if (typeof pattern.to === 'string') pattern.to = pattern.to.replace('.[ext]', '[ext]')
  const { ignore, ...others } = (pattern.globOptions ?? {}) as { ignore?: string[] }
  if (!ignore) return
  // The project's own path may hold brackets, which a glob would read as a pattern.
  const base = `${path.resolve(root, (pattern.context ?? '.') as string).replaceAll('\\', '/')}/`
  const relative = ignore.map((glob) => (glob.startsWith(base) ? glob.slice(base.length) : glob))
  pattern.globOptions = { ...others, ignore: relative }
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
    for (const pattern of patterns) complete(pattern, compiler.context)
    if (patterns.length === 0) return
    const Plugin = ownModule<PluginClass<object>>('copy-webpack-plugin')
    new Plugin({ patterns }).apply(compiler)
  }
}
