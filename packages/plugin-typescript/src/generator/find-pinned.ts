import { posix } from 'node:path'
import type { Tree } from '@tool/generator-api'
import { findImports } from '@tool/internal/imports'

const SCRIPT = /\.([cm]?[jt]sx?|vue)$/
const RUN_BY_NODE = /[./]macro(\/index)?\.js$|^src\/setupProxy\.js$/
const MENTION = /\bsrc\/[^\s'"\\]+/g
const ASSET = /(?<!Worker\(\s*)new URL\(\s*['"]([^'"\n]+)['"]/g
const WITH_QUERY = /['"]((?:\.|@\/)[^'"\n?]*\.jsx?)\?\w/g
const BY_PATTERN = [
  /(?:require\.context|webpackContext)\(\s*['"]([^'"\n]+)['"][^\n]*\bjsx?\b/g,
  /(?:import|require|glob)\(\s*(?:\/\*.*?\*\/\s*)*[`'"]([^`'"$*\n]*\/)[^`'"$*\n/]*(?:\$\{|\*|['"]\s*\+)[^\n]*\.jsx?[`'"]/g,
]

const captures = (text: string, pattern: RegExp): string[] =>
  [...text.matchAll(pattern)].map(([whole, first]) => first ?? whole)

const locate = (from: string, request: string): string =>
  request.startsWith('@/')
    ? posix.join('src', request.slice(2))
    : posix.join(posix.dirname(from), request)

/** The sources that something needs under their present name, each with the reason. */
export function findPinned(tree: Tree, commands: string): Map<string, string> {
  const files = tree.list('').filter((file) => SCRIPT.test(file))
  const known = new Set(files)
  const pinned = new Map<string, string>()
  const textOf = (file: string): string => tree.read(file) ?? ''

  // Node cannot load TypeScript, so what such a file imports has to stay too.
  function pinWithImports(stem: string, reason: string): void {
    const file = [stem, `${stem}.js`, posix.join(stem, 'index.js')].find((name) => known.has(name))
    if (!file || pinned.has(file)) return
    pinned.set(file, reason)
    for (const request of findImports(textOf(file), { withResolve: true })) {
      if (request.startsWith('.')) pinWithImports(locate(file, request), reason)
    }
  }

  const tools = files.filter((file) => /^(scripts\/.*|[^/]+)\.[cm]?js$/.test(file))
  const inNode = [...tools, ...files.filter((file) => RUN_BY_NODE.test(file))]
  const named = captures(commands, MENTION)
  for (const file of [...inNode, ...named]) pinWithImports(file, 'Node runs it')

  const sources = files.filter((file) => file.startsWith('src/'))
  for (const file of sources) {
    const text = textOf(file)
    for (const request of [...captures(text, ASSET), ...captures(text, WITH_QUERY)]) {
      pinned.set(locate(file, request), `${file} uses it as a file`)
    }
    for (const request of BY_PATTERN.flatMap((pattern) => captures(text, pattern))) {
      const dir = posix.join(locate(file, request), '/')
      for (const other of sources.filter((name) => name.startsWith(dir) && /\.jsx?$/.test(name))) {
        pinned.set(other, `${file} imports it by a pattern`)
      }
    }
  }
  return pinned
}
