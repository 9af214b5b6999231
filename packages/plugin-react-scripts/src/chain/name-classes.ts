import fs from 'node:fs'
import path from 'node:path'
import { RULE, type Chain, type PluginAPI } from '@tool/service'

const CSS_MODULE = /\.module\.(css|s[ac]ss)$/

// Rspack reads a rule's generator only if the same rule has the type.
const namedAfter = (prefix: string): Record<string, unknown> => ({
  type: 'css/auto',
  generator: { localIdentName: `${prefix}_[local]__[hash:5]` },
})

/** The file's name, or for an index its folder's. */
function prefixOf(file: string): string {
  const name = path.basename(file).replace(CSS_MODULE, '')
  const chosen = name === 'index' ? path.basename(path.dirname(file)) : name
  return chosen.replace(/[^\p{L}\d_-]/gu, '_')
}

/**
 * Classes of CSS modules are `File_class__hash`, which selectors and end-to-end tests rely on.
 * Rspack takes no function for the name, and `[name]` keeps ".module", so each file gets a rule.
 */
export function nameClasses({ projectOptions, resolve }: PluginAPI, { module }: Chain): void {
  const src = resolve('src')
  if (projectOptions.css.modules?.localIdentName || !fs.existsSync(src)) return
  const rule = module
    .rule('class-names')
    .before(RULE.CSS)
    .test(CSS_MODULE)
    .set('dependency', { not: 'url' })
  const names = fs.readdirSync(src, { recursive: true, encoding: 'utf8' })
  for (const name of names.filter((name) => CSS_MODULE.test(name)).sort()) {
    const file = path.join(src, name)
    rule
      .oneOf(name)
      .merge(namedAfter(prefixOf(file)))
      .include.add(file)
  }
  rule.oneOf('others').merge(namedAfter('[name]'))
}
