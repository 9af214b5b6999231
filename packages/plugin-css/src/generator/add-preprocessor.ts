import type { GeneratorAPI, Tree } from '@tool/generator-api'
import { addMissingPackages, addStylesheet, hasStarter } from './project-styles.ts'

// The loaders are the newest lines that run on Node 20, and sass-loader takes only Sass 1.
const LANGUAGES = {
  sass: {
    packages: { sass: '^1.90.0', 'sass-loader': '^16.0.5' },
    extension: 'scss',
    files: /\.s[ac]ss$/,
    loaderOptions: {
      scss: { additionalData: '@use "@/styles/variables" as *;' },
      sass: { additionalData: '@use "@/styles/variables" as *' },
    },
  },
  less: {
    packages: { less: '^4.4.0', 'less-loader': '^12.3.0' },
    extension: 'less',
    files: /\.less$/,
    loaderOptions: { less: { additionalData: '@import (reference) "@/styles/variables.less";' } },
  },
  stylus: {
    packages: { stylus: '^0.64.0', 'stylus-loader': '^8.1.2' },
    extension: 'styl',
    files: /\.styl(us)?$/,
    loaderOptions: { stylus: { stylusOptions: { import: ['@/styles/variables.styl'] } } },
  },
}

export type Preprocessor = 'sass' | 'less' | 'stylus'

const CONFIGS = ['ts', 'js', 'mjs', 'cjs', 'json'].map((extension) => `tool.config.${extension}`)
const FOREIGN_CONFIGS = ['js', 'mjs', 'cjs'].map((extension) => `vue.config.${extension}`)

/** A new prelude could replace the project's own, or clash with the names in its stylesheets. */
function hasOwnSetup(tree: Tree, files: RegExp): boolean {
  return (
    FOREIGN_CONFIGS.some(tree.exists) ||
    tree.list('src').some((file) => files.test(file)) ||
    [...CONFIGS, 'package.json'].some((file) =>
      /additionalData|stylusOptions/.test(tree.read(file) ?? ''),
    )
  )
}

/** Adds a compiler, and a file of variables that every stylesheet sees. */
export function addPreprocessor(api: GeneratorAPI, name: Preprocessor): void {
  const { packages, extension, files, loaderOptions } = LANGUAGES[name]
  addMissingPackages(api, (own) =>
    Object.fromEntries(
      Object.entries(packages).filter(([id]) => id !== 'sass' || !own['sass-embedded']),
    ),
  )
  if (hasOwnSetup(api.tree, files)) {
    const key = `css.loaderOptions.${Object.keys(loaderOptions)[0]}`
    return api.exitLog(`Kept your styles as they are. To share variables, set ${key}.`, 'info')
  }

  const variables = `variables.${extension}`
  api.render({ [`src/styles/${variables}`]: `../template/${variables}` })
  api.extendPackage({ tool: { css: { loaderOptions } } })
  if (hasStarter(api.tree)) addStylesheet(api, `main.${extension}`)
}
