import fs from 'node:fs'
import path from 'node:path'
import type { CompilerOptions } from '@tool/internal/tsconfig'
import { TASK } from '../../core/chain/chain-names.ts'
import type { ServicePlugin } from '../../core/types/plugin-api.ts'
import { readCompilerOptions } from './read-compiler-options.ts'

type Aliases = Record<string, string | string[] | false>

const TYPES_ONLY = /\.d\.[cm]?ts$|[\\/]node_modules[\\/]@types[\\/]/

/**
 * A pattern such as `@*`, as one alias for each name that exists.
 * Rspack has no wildcard aliases, and webpack's would catch every scoped package too.
 */
function expandPattern(pattern: string, targets: string[]): Aliases {
  const aliases: Aliases = {}
  for (const target of targets.toReversed()) {
    const star = target.lastIndexOf('*')
    if (star < 0) continue
    const dir = path.dirname(target.slice(0, star + 1))
    const prefix = target.slice(dir.length + 1, star)
    for (const entry of fs.existsSync(dir) ? fs.readdirSync(dir) : []) {
      if (!entry.startsWith(prefix)) continue
      for (const name of [entry, path.parse(entry).name].map((n) => n.slice(prefix.length))) {
        aliases[pattern.replace('*', () => name)] =
          target.slice(0, star) + name + target.slice(star + 1)
      }
    }
  }
  return aliases
}

/** `paths` as aliases, which both engines read alike. `*` becomes a folder of modules. */
function readPaths({ paths, baseUrl, pathsBase = '' }: CompilerOptions, root: string) {
  const aliases: Aliases = {}
  const modules = baseUrl ? [baseUrl] : []
  for (const [pattern, given] of Object.entries(paths ?? {})) {
    const targets = given
      .map((target) =>
        path.resolve(
          baseUrl ?? pathsBase,
          target.replace('${configDir}', () => root),
        ),
      )
      .filter((target) => !TYPES_ONLY.test(target))
    const areFolders = targets.every((target) => path.basename(target) === '*')
    const folders = targets.map((target) => path.dirname(target))
    if (targets.length === 0) continue
    if (pattern === '*') modules.push(...(areFolders ? folders : []))
    else if (pattern.endsWith('/*') && areFolders) aliases[pattern.slice(0, -2)] = folders
    else if (pattern.includes('*')) Object.assign(aliases, expandPattern(pattern, targets))
    else aliases[`${pattern}$`] = targets
  }
  return { aliases, modules }
}

/** How imports find their files. */
export const resolvePlugin: ServicePlugin = (api, options) => {
  api.chainWebpack(TASK.APP, ({ resolve }) => {
    const { root } = api.context
    const { aliases, modules } = readPaths(readCompilerOptions(api.context), root)
    const locate = (target: string): string =>
      target.startsWith('.') ? api.resolve(target) : target
    const all: Aliases = { '@': api.resolve('src'), ...aliases }
    for (const [name, target] of Object.entries(options.alias)) {
      all[name] = target && [target].flat().map(locate)
    }
    // The first alias that fits wins, so `@/api` has to come before `@`.
    for (const [name, target] of Object.entries(all).sort(([a], [b]) => b.length - a.length)) {
      const value = Array.isArray(target) && target.length === 1 ? target[0] : target
      resolve.alias.set(name, value as string)
    }
    resolve.extensions.merge(['.ts', '.tsx', '.mjs', '.js', '.jsx', '.mts', '.json', '.wasm'])
    if (modules.length > 0) resolve.modules.merge(['node_modules', ...modules])
    resolve.set('roots', [api.resolve('public'), root]).set('extensionAlias', {
      '.js': ['.js', '.ts', '.tsx'],
      '.jsx': ['.jsx', '.tsx'],
      '.mjs': ['.mjs', '.mts'],
    })
  })
}
