import { isUtf8 } from 'node:buffer'
import fs from 'node:fs'
import { posix } from 'node:path'
import type { GeneratorAPI, Tree } from '@tool/generator-api'
import { findImports } from '@tool/internal/imports'
import { extendUntypedList, UNTYPED_LIST } from '../untyped-list.ts'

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
function findPinned(tree: Tree, commands: string): Map<string, string> {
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

// Comments are matched too, and a block with its content, so that neither is searched for tags.
const BLOCK = /<!--[^]*?-->|<script((?:\s(?:"[^"]*"|'[^']*'|[^'">])*)?)>([^]*?<\/script>)/g
const LANG = /\slang=["']?(\w+)["']?/

const langOf = (attributes: string): string => LANG.exec(attributes)?.[1] ?? 'js'

const listScripts = (source: string): string[] =>
  [...source.matchAll(BLOCK)].flatMap(([, attributes]) => attributes ?? [])

/** True for a component with a JavaScript block, unless a script of it is in another file. */
function hasPlainScript(source: string): boolean {
  const scripts = listScripts(source)
  const isPlain = (attributes: string): boolean => /^jsx?$/.test(langOf(attributes))
  return scripts.some(isPlain) && !scripts.some((attributes) => /\ssrc=/.test(attributes))
}

/** The code of a component's `lang="ts"` blocks. */
const typedCode = (source: string): string =>
  [...source.matchAll(BLOCK)]
    .filter(([, attributes = '']) => langOf(attributes) === 'ts')
    .map(([, , rest = '']) => rest.replace(/<\/script>$/, ''))
    .join('\n')

/** Sets `lang` on each script block. Vue demands the same one on both. */
function withTypedScripts(source: string, hasJsx: boolean): string {
  const isTsx = hasJsx || listScripts(source).some((attributes) => langOf(attributes).endsWith('x'))
  const lang = ` lang="${isTsx ? 'tsx' : 'ts'}"`
  return source.replace(BLOCK, (whole, attributes?: string, rest?: string) => {
    if (attributes === undefined) return whole
    const typed = LANG.test(attributes) ? attributes.replace(LANG, lang) : attributes + lang
    return `<script${typed}>${rest}`
  })
}

const COMMON_JS = /\bmodule\.exports\b|^\s*exports\.\w+\s*=/m
const CONFIG = /^((tool|vue)\.config\.\w+|build\.json|package\.json)$/
const SHOWN = 10

function hasJsx(node: unknown): boolean {
  if (typeof node !== 'object' || node === null) return false
  const { type } = node as { type?: unknown }
  return type === 'JSXElement' || type === 'JSXFragment' || Object.values(node).some(hasJsx)
}

/** Whether a file on the real disk is JavaScript. */
const isStillPlain = (file: string): boolean =>
  fs.existsSync(file) && (!file.endsWith('.vue') || hasPlainScript(fs.readFileSync(file, 'utf8')))

/** A generated file arrives as plain TypeScript, even if the user has put JSX into it. */
function mayNeedTsx(tree: Tree, file: string): boolean {
  if (!/\.(ts|vue)$/.test(file) || tree.exists(`${file}x`)) return false
  const text = tree.read(file) ?? ''
  return /<\/|\/>/.test(file.endsWith('.vue') ? typedCode(text) : text)
}

function reasonToKeep(tree: Tree, file: string): string | undefined {
  const bytes = tree.readBytes(file) ?? new Uint8Array()
  if (!isUtf8(bytes) || bytes.includes(0)) return 'it is not UTF-8'
  const text = tree.read(file) ?? ''
  if (/(\/\/|\*)\s*@flow\b/.test(text)) return 'it has Flow types'
  if (file.endsWith('.vue')) return undefined
  if (file.endsWith('.min.js')) return 'it is minified'
  if (COMMON_JS.test(text)) return 'it is CommonJS'
  const twins = ['ts', 'tsx', 'd.ts', 'js', 'jsx'].map((end) => file.replace(/jsx?$/, end))
  const twin = twins.find((name) => name !== file && tree.exists(name))
  return twin && `${twin} exists`
}

/** Points `entry`, `pages` and aliases at the new names, those of generated files included. */
function followRenames(tree: Tree): void {
  const rename = (file: string): string => {
    const names = [file, ...['ts', 'tsx'].map((end) => file.replace(/jsx?$/, end))]
    return names.find(tree.exists) ?? file
  }
  for (const config of [...tree.list('').filter((file) => CONFIG.test(file)), 'tsconfig.json']) {
    const text = tree.read(config) ?? ''
    const next = text.replace(/(?<=['"`](?:\.?\/)?)src\/[^'"`\n]+?\.jsx?(?=['"`])/g, rename)
    if (next !== text) tree.write(config, next)
  }
}

function report(api: GeneratorAPI, converted: string[], kept: string[]): void {
  if (converted.length > 0) {
    api.exitLog(
      `Converted ${converted.length} of your files to TypeScript. While a file is listed in ` +
        `${UNTYPED_LIST}, its type errors do not stop a build; the typecheck script shows them.`,
      'info',
    )
  }
  if (kept.length === 0) return
  const rest = kept.length > SHOWN ? [`… and ${kept.length - SHOWN} more`] : []
  api.exitLog(['Left as JavaScript:', ...kept.slice(0, SHOWN), ...rest].join('\n  '), 'info')
}

/** Turns the JavaScript under src/ into TypeScript. `commands` may name files that Node runs. */
export function convertSources(api: GeneratorAPI, commands: string, isFirstRun: boolean): void {
  const { tree } = api
  const isPlain = (file: string): boolean =>
    /\.jsx?$/.test(file) || (file.endsWith('.vue') && hasPlainScript(tree.read(file) ?? ''))
  const pinned = findPinned(tree, commands)
  const kept: string[] = []
  const usesJsx = new Map<string, boolean>()

  for (const file of tree.list('src').filter(isPlain)) {
    if (!isFirstRun && isStillPlain(api.resolve(file))) continue
    const reason = pinned.get(file) ?? reasonToKeep(tree, file)
    if (reason) kept.push(`${file}: ${reason}`)
    // Only a parser can tell JSX from markup in a string. It passes over a file with bad syntax.
    else api.transformScript(file, ({ ast }) => void usesJsx.set(file, hasJsx(ast.program)))
  }
  for (const file of tree.list('src').filter((name) => !isPlain(name) && mayNeedTsx(tree, name))) {
    api.transformScript(file, ({ ast }) => void (hasJsx(ast.program) && usesJsx.set(file, true)))
  }

  api.postProcessFiles(() => {
    const converted = [...usesJsx].flatMap(([file, jsx]) => {
      const text = tree.read(file)
      if (text === undefined) return []
      if (file.endsWith('.vue')) {
        tree.write(file, withTypedScripts(text, jsx))
        return [file]
      }
      const target = file.replace(/[jt]sx?$/, jsx || file.endsWith('x') ? 'tsx' : 'ts')
      tree.rename(file, target)
      return [target]
    })
    followRenames(tree)
    if (converted.length > 0) {
      tree.write(UNTYPED_LIST, extendUntypedList(tree.read(UNTYPED_LIST), converted))
    }
    report(api, converted, kept)
  })
}
