import type { Compiler } from 'webpack'

const NAME = 'tool:legal-comments'
const COMMENT = /^[ \t]*(\/\*[!*][^]*?\*\/)/gm
const LEGAL = /^\/\*!|@license|@preserve/

const withoutLayout = (text: string): string => text.replace(/\s+/g, '')

/** SWC drops a comment along with the code after it. This puts banners and licences back. */
export default class LegalCommentsPlugin {
  apply(compiler: Compiler): void {
    const { Compilation, sources } = compiler.webpack
    const stage = Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE
    compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
      const found = new Map<string, RegExpExecArray[]>()
      compilation.hooks.processAssets.tap({ name: NAME, stage: stage - 1 }, () => {
        for (const { name, source } of compilation.getAssets()) {
          if (!/\.[cm]?js(\?|$)/.test(name)) continue
          const comments = [...source.source().toString().matchAll(COMMENT)]
          const legal = comments.filter(([, text = '']) => LEGAL.test(text))
          if (legal.length > 0) found.set(name, legal)
        }
      })
      compilation.hooks.processAssets.tap({ name: NAME, stage: stage + 1 }, () => {
        for (const [name, comments] of found) {
          const source = compilation.getAsset(name)?.source
          if (!source) continue
          let kept = withoutLayout(source.source().toString())
          const parts: (string | typeof source)[] = [source]
          for (const { 1: text = '', index } of comments) {
            if (kept.includes(withoutLayout(text))) continue
            kept += withoutLayout(text)
            if (index === 0) parts.unshift(`${text}\n`)
            else parts.push(`\n${text}`)
          }
          if (parts.length > 1) compilation.updateAsset(name, new sources.ConcatSource(...parts))
        }
      })
    })
  }
}
