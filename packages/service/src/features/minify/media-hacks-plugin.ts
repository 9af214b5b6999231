import type { Compilation, Compiler } from 'webpack'
import { STYLESHEET } from '../../core/output/compilation-assets.ts'

const NAME = 'tool:media-hacks'
const PLACEHOLDER = '_tool_backslash_'
const QUERY = /(?<!\\)@media\b[^{};]*/gi

/** Replaces `from` wherever `places` finds it in a stylesheet, and keeps the source map right. */
function swap(compilation: Compilation, from: string, to: string, places: RegExp): void {
  for (const { name, source } of compilation.getAssets()) {
    if (!STYLESHEET.test(name)) continue
    const text = source.source().toString()
    if (!text.includes(from)) continue
    const edited = new compilation.compiler.webpack.sources.ReplaceSource(source)
    for (const { 0: place, index } of text.matchAll(places)) {
      if (place.includes(from))
        edited.replace(index, index + place.length - 1, place.replaceAll(from, to))
    }
    compilation.updateAsset(name, edited)
  }
}

/**
 * `@media screen\9` is for old Internet Explorer alone. Lightning CSS would write the escape as a
 * tab, and so apply the rules in every browser. This hides such escapes from it.
 */
export default class MediaHacksPlugin {
  apply(compiler: Compiler): void {
    const stage = compiler.webpack.Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE
    compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
      const { processAssets } = compilation.hooks
      processAssets.tap({ name: NAME, stage: stage - 1 }, () =>
        swap(compilation, '\\', PLACEHOLDER, QUERY),
      )
      processAssets.tap({ name: NAME, stage: stage + 1 }, () =>
        swap(compilation, PLACEHOLDER, '\\', new RegExp(PLACEHOLDER, 'g')),
      )
    })
  }
}
