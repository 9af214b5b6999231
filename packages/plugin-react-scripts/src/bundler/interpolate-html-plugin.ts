import { afterHashing, builtAssets, putAsset, type Compiler } from '@tool/compat'
import { escapeRegExp } from '@tool/internal/text'

interface Options {
  variables: Record<string, string | boolean>
  removeComments: boolean
}

// The first two kinds of match are text in which `<!--` means nothing. Conditional comments stay.
const COMMENT =
  /<(script|style|textarea|title)\b[^]*?<\/\1\s*>|<\w(?:"[^"]*"|'[^']*'|[^'">])*>|(\s*<!--(?!\[if|<!\[endif|[!#>])[^]*?-->)/gi

/** Replaces `%NAME%` in the pages. An unknown name stays as it is. */
export default class InterpolateHtmlPlugin {
  readonly options: Options

  constructor(options: Options) {
    this.options = options
  }

  apply(compiler: Compiler): void {
    const { variables, removeComments } = this.options
    const names = Object.keys(variables).map(escapeRegExp)
    const placeholder = new RegExp(`%(${names.join('|')})%`, 'g')
    afterHashing(compiler, { name: 'react-scripts:interpolate-html', step: 3 }, (compilation) => {
      for (const { name, source, info } of builtAssets(compilation)) {
        if (!name.endsWith('.html') || info.sourceFilename) continue
        const html = source
          .source()
          .toString()
          .replace(COMMENT, (match, _, comment?: string) =>
            comment && removeComments ? '' : match,
          )
          .replace(placeholder, (_, key: string) => String(variables[key]))
        putAsset(compilation, name, html)
      }
    })
  }
}
