import { createRequire } from 'node:module'
import type { JSCodeshift, Parser, Transform } from 'jscodeshift'
import { standInFile } from '../modules/stand-in-file.ts'

/** A jscodeshift transform, or a module that exports one. */
export type Codemod = Transform & { default?: Transform; parser?: string | Parser }

const SCRIPT_BLOCK = /(<script\b((?:"[^"]*"|'[^']*'|[^>"'])*)>)([^]*?)(?=<\/script>)/g

function transform(codemod: Codemod, path: string, source: string, lang: string, options: object) {
  const core = createRequire(import.meta.url)(standInFile('jscodeshift')) as JSCodeshift
  const j = core.withParser(codemod.parser ?? (/^tsx?$/.test(lang) ? lang : 'babylon'))
  const api = { j, jscodeshift: j, stats() {}, report() {} }
  const result = (codemod.default ?? codemod)({ path, source }, api, options)
  return typeof result === 'string' && result ? result : source
}

/** The source after a codemod. Of a Vue file, it sees the script: the plain one if there are two. */
export function runCodemod(codemod: Codemod, path: string, source: string, options = {}): string {
  if (!path.endsWith('.vue')) {
    return transform(codemod, path, source, /\.[cm]?(\w+)$/.exec(path)?.[1] ?? '', options)
  }
  const blocks = [...source.matchAll(SCRIPT_BLOCK)]
  const block = blocks.find((match) => !/\bsetup\b/.test(match[2] ?? '')) ?? blocks[0]
  if (!block) return source
  const [whole, tag = '', attributes = '', script = ''] = block
  const lang = /\blang=["']?(\w+)/.exec(attributes)?.[1] ?? 'js'
  const changed = transform(codemod, path, script, lang, options)
  return source.slice(0, block.index) + tag + changed + source.slice(block.index + whole.length)
}
