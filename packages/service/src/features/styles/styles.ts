import fs from 'node:fs'
import { createRequire } from 'node:module'
import { assertUtf8, findPackageDir, isRecord } from '@tool/shared-utils'
import { RULE, TASK, USE } from '../../core/chain/chain-names.ts'
import { loaderPath } from '../../core/own-files.ts'
import type { PluginAPI, ServicePlugin } from '../../core/types/plugin-api.ts'
import { isScript, listImports } from '../../core/user-files/import-user-file.ts'

const JSON_FILES = ['.postcssrc', '.postcssrc.json']
const OTHER_FILES = [
  ...['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].flatMap((x) => [
    `postcss.config.${x}`,
    `.postcssrc.${x}`,
  ]),
  '.postcssrc.yaml',
  '.postcssrc.yml',
]

/** Also refuses a config that is not UTF-8, and makes `serve` restart when its files change. */
function hasPostcssConfig({ context, resolve }: PluginAPI): boolean {
  for (const name of [...JSON_FILES, ...OTHER_FILES]) context.configFiles.add(resolve(name))
  const existing = (names: string[]): string[] =>
    names.map((name) => resolve(name)).filter((file) => fs.existsSync(file))
  const others = existing(OTHER_FILES)
  for (const file of others.flatMap((config) => [...listImports(config)])) {
    context.configFiles.add(file)
    if (others.includes(file) || isScript(file)) assertUtf8(file)
  }
  return context.pkg.postcss !== undefined || [...others, ...existing(JSON_FILES)].length > 0
}

const PREPROCESSORS = [
  { name: RULE.SCSS, test: /\.scss$/, loader: USE.SASS, compilers: ['sass', 'sass-embedded'] },
  { name: RULE.SASS, test: /\.sass$/, loader: USE.SASS, compilers: ['sass', 'sass-embedded'] },
  { name: RULE.LESS, test: /\.less$/, loader: USE.LESS, compilers: ['less'] },
  { name: RULE.STYLUS, test: /\.styl(us)?$/, loader: USE.STYLUS, compilers: ['stylus'] },
] as const

// The newest major versions that run on Node 20.
const LOADER_VERSIONS = { [USE.SASS]: 16, [USE.LESS]: 12, [USE.STYLUS]: 8 }

// Only classes, ids and animations are local, so that one file can fill another's grid areas.
const SHARED_NAMES = {
  dashedIdents: false,
  grid: false,
  container: false,
  customIdents: false,
  function: false,
}

/** The project's own loader, or one that fails with the command that installs it. */
function preprocessorUse(
  api: PluginAPI,
  { name, loader, compilers }: (typeof PREPROCESSORS)[number],
) {
  const { root } = api.context
  const dir = findPackageDir(loader, root)
  const missing = [
    ...(compilers.some((compiler) => findPackageDir(compiler, root)) ? [] : [compilers[0]]),
    ...(dir ? [] : [`${loader}@${LOADER_VERSIONS[loader]}`]),
  ]
  if (missing.length > 0) return { loader: loaderPath('missing'), options: { packages: missing } }
  const options = { ...api.projectOptions.css.loaderOptions?.[name] }
  const { sassOptions = {} } = options
  // sass-loader infers the syntax from the file's extension, which a Vue style block does not have.
  if (name === RULE.SASS && isRecord(sassOptions)) {
    options.sassOptions = { syntax: 'indented', ...sassOptions }
  }
  return { loader: createRequire(api.resolve('package.json')).resolve(loader), options }
}

/** Stylesheets and CSS modules, through the engine's native CSS. */
export const stylesPlugin: ServicePlugin = (api, options) => {
  // The built-in rules use none of these, but many configs add them.
  api.registerCacheableLoader(['css-loader', 'style-loader', 'mini-css-extract-plugin'])
  api.chainWebpack(TASK.APP, (config) => {
    const { module } = config
    const usesPostcss = hasPostcssConfig(api)
    const addRule = (name: string, test: RegExp) => {
      const rule = module.rule(name).test(test).set('type', 'css/auto').set('sideEffects', true)
      rule.set('dependency', { not: 'url' })
      if (usesPostcss) rule.use(USE.POSTCSS).loader(loaderPath('postcss'))
      return rule
    }
    addRule(RULE.CSS, /\.(p|post)?css$/)
    for (const language of PREPROCESSORS) {
      addRule(language.name, language.test)
        .use(language.loader)
        .merge(preprocessorUse(api, language))
    }
    // Added even where the project's path does not need it, because loaders affect module ids.
    if (findPackageDir('stylus', api.context.root)) {
      module.rule(RULE.STYLUS).use('stylus-paths').loader(loaderPath('stylus-paths'))
    }

    const forModules = (key: string, settings: object): void => {
      const others = module.get(key) as object | undefined
      module.set(key, { ...others, 'css/auto': { ...settings }, 'css/module': { ...settings } })
    }
    forModules('parser', { namedExports: false, ...SHARED_NAMES })
    forModules('generator', { localIdentName: '[local]_[hash:6]', ...options.css.modules })
    config.set('experiments', { css: true })
  })
}
