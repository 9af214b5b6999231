import fs from 'node:fs'
import path from 'node:path'
import { ownPath, quietSass } from '@tool/compat'
import { RULE, USE, type Chain, type PluginAPI } from '@tool/service'
import { assertUtf8 } from '@tool/shared-utils'
import { listFolders } from '../settings/project-layout.ts'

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

function configureSass(api: PluginAPI, { module }: Chain, name: string): void {
  const rule = module.rule(name)
  const sass = rule.use(USE.SASS)
  const options = sass.get('options') as { sassOptions?: object; packages?: string[] }
  // Without Sass, the service's stand-in says how to install it.
  if (options.packages) return
  if (typeof options.sassOptions !== 'function') {
    const loadPaths = ['.', ...listFolders(process.env.SASS_PATH)].map((dir) => api.resolve(dir))
    // The source map of compressed output gives some declarations to the wrong file.
    const sassOptions = {
      style: 'expanded',
      loadPaths,
      ...quietSass(api.context.root),
      ...options.sassOptions,
    }
    sass.options({ ...options, sourceMap: true, sassOptions })
  }
  // A url() in a partial starts from that partial, which only the source map can tell.
  rule
    .use('resolve-url-loader')
    .before(USE.SASS)
    .loader(ownPath('resolve-url-loader'))
    .options({ sourceMap: Boolean(api.projectOptions.sourceMap) })
}

/** Native CSS, with the few PostCSS steps that the minifier does not cover. */
export function configureStyles(api: PluginAPI, config: Chain): void {
  const tailwindFile = api.resolve('tailwind.config.js')
  api.context.configFiles.add(tailwindFile)
  assertUtf8(tailwindFile)
  const tailwind = fs.existsSync(tailwindFile) && tailwindFile

  for (const name of [RULE.CSS, RULE.SCSS, RULE.SASS]) {
    const rule = config.module.rule(name)
    if (name !== RULE.CSS) configureSass(api, config, name)
    // react-scripts reads no PostCSS config. One that the css plugin came with is meant to be read.
    if (api.hasPlugin('css') && rule.uses.has(USE.POSTCSS)) continue
    const [first] = Object.keys(rule.uses.delete(USE.POSTCSS).entries() ?? {})
    const use = rule.use('styles').loader(ownPath('./styles-loader.cjs')).options({ tailwind })
    if (first) use.before(rule.uses.has('resolve-url-loader') ? 'resolve-url-loader' : first)
  }

  // A plain stylesheet may hand values to scripts with `:export`.
  config.module
    .rule('css-exports')
    .test(/(?<!\.module)\.(css|s[ac]ss)$/)
    .set('dependency', ['esm', 'commonjs'])
    .type('css/global')
    .include.add(api.resolve('src'))
  const parsers = config.module.get('parser') as Record<string, object>
  config.module.set('parser', { ...parsers, 'css/global': { ...parsers['css/auto'] } })
}
