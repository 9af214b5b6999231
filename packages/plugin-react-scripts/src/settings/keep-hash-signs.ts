import type { PluginAPI } from '@tool/service'
import { readText } from '@tool/shared-utils'

const UNQUOTED = /^[ \t]*([\w.-]+)[ \t]*=[ \t]*(?![\s'"`])(.*)$/gm
const COMMENT = /(\s#|#\s).*/

/** For react-scripts, the `#` in `COLOR=#fff` or `KEY=a#b` is part of the value, not a comment. */
export function keepHashSigns({ context, resolve }: PluginAPI): void {
  const sources = new Set(Object.values(context.env).map(({ source }) => source))
  for (const source of [...sources].filter((name) => name.startsWith('.env'))) {
    const lines = [...(readText(resolve(source)) ?? '').matchAll(UNQUOTED)]
    for (const [name, raw] of new Map(lines.map(([, name = '', raw = '']) => [name, raw]))) {
      const variable = context.env[name]
      const rest = /^(?:[^#]*[^#\s])?(#(?!\s).*)/.exec(raw)?.[1]
      if (variable?.source !== source || !rest) continue
      variable.value += rest.replace(COMMENT, '').trimEnd()
      process.env[name] = variable.value
    }
  }
}
