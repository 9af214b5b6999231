import path from 'node:path'
import { needsWebpack, ownPath, type Settings } from '@tool/compat'
import { isRecord } from '@tool/shared-utils'
import type { VueProject } from '../vue-project.ts'
import { loaderPackage, usesOf, type Rule, type Use } from './rules.ts'

const KNOWN = /^(limit|fallback|name|outputPath|publicPath|esModule|emitFile|mimetype)$/

function toGenerator({ name, outputPath, publicPath, emitFile }: Settings): Settings {
  const pattern = (typeof name === 'string' ? name : '[contenthash].[ext]')
    .replace('.[ext]', '[ext]')
    .replace(/\[(?:\w+:)?(?:content)?hash(?::[a-z]\w*)?(:\d+)?\]/g, '[contenthash$1]')
  const folder = typeof outputPath === 'string' ? outputPath : ''
  // With a `publicPath` of its own, the loader left `outputPath` out of the address.
  const place =
    typeof publicPath === 'string'
      ? { filename: pattern, outputPath: folder, publicPath: publicPath.replace(/[^/]$/, '$&/') }
      : { filename: path.posix.join(folder, pattern).replace(/^\/+/, '') }
  return { ...place, ...(emitFile === false && { emit: false }) }
}

function adaptSprites(use: Use): void {
  if (use.options?.extract) {
    throw needsWebpack('The "extract" option of svg-sprite-loader', 'Take the option out')
  }
  use.loader = ownPath('./sprite-loader.cjs')
}

/** Turns `url-loader`, `file-loader` and `raw-loader` into the asset modules that replaced them. */
export function finalizeAssets(rule: Rule, vue: VueProject): void {
  const [first, ...others] = usesOf(rule)
  const name = loaderPackage(first)
  if (first && name === 'svg-sprite-loader' && vue.api.bundler.name === 'rspack')
    adaptSprites(first)
  if (!/^(url|file|raw)-loader$/.test(name)) return
  const { fallback, ...own } = first?.options ?? {}
  const options = { ...(isRecord(fallback) && (fallback.options as Settings)), ...own }
  for (const [key, value] of Object.entries(options)) {
    if (KNOWN.test(key) && typeof value !== 'function') continue
    vue.warn(`The option "${key}" of ${name} has no effect. Set the rule's "generator" instead.`)
  }
  rule.use = others
  const { limit = true } = options
  if (name === 'raw-loader') rule.type = 'asset/source'
  else if (name === 'url-loader' && limit === true) rule.type = 'asset/inline'
  else {
    const maxSize = name === 'url-loader' ? Number(limit) : 0
    rule.type = maxSize > 0 ? 'asset' : 'asset/resource'
    rule.generator = toGenerator(options)
    if (maxSize > 0) rule.parser = { dataUrlCondition: { maxSize } }
  }
}
