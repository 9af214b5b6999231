import type { Generator, GeneratorAPI, Tree } from '@tool/generator-api'

const hasStarter = (tree: Tree): boolean => tree.exists('src/assets/starter.css')

/** Adds the dev dependencies that the project lacks. Returns the ranges that it had before. */
function addMissingPackages(
  api: GeneratorAPI,
  choose: (own: Record<string, string>) => Record<string, string>,
): Record<string, string> {
  let own: Record<string, string> = {}
  api.extendPackage(({ dependencies, devDependencies }) => {
    own = { ...dependencies, ...devDependencies }
    const missing = Object.entries(choose(own)).filter(([name]) => !dependencies?.[name])
    if (missing.length === 0) return {}
    return {
      devDependencies: Object.fromEntries(
        missing.map(([name, range]) => [name, own[name] ?? range]),
      ),
    }
  })
  return own
}

/** Writes a stylesheet under src/styles, and imports it in the entry. */
function addStylesheet(api: GeneratorAPI, name: string): void {
  const { tree, entryFile } = api
  api.render({ [`src/styles/${name}`]: `../template/${name}` }, { starter: hasStarter(tree) })
  if (tree.exists(entryFile)) api.injectImports(entryFile, `import './styles/${name}'`)
  else api.exitLog(`Import src/styles/${name} in the app's entry.`, 'warn')
}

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

type Preprocessor = 'sass' | 'less' | 'stylus'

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
function addPreprocessor(api: GeneratorAPI, name: Preprocessor): void {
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

const RANGE = '^4.3.0'
const USES_TAILWIND = /@import\s+['"]tailwindcss|@tailwind\s/
const STARTER_LIST = /(<ul class(?:Name)?="steps)">/

const isBefore4 = (range = ''): boolean => /^\D*[0-3]\b/.test(range)

/** Puts two utilities on the starter page, as an example. */
function decorateStarter({ tree, entryFile }: GeneratorAPI): void {
  const pages = ['vue', 'jsx', 'tsx'].map((extension) => `src/components/WelcomePage.${extension}`)
  for (const file of [...pages, entryFile]) {
    const source = tree.read(file)
    if (!source || !STARTER_LIST.test(source)) continue
    tree.write(file, source.replace(STARTER_LIST, '$1 *:shadow-lg *:shadow-brand/15">'))
  }
}

/** Adds Tailwind as a PostCSS plugin, and a stylesheet that loads it. */
function addTailwind(api: GeneratorAPI): void {
  const { tree } = api
  const own = addMissingPackages(api, ({ tailwindcss = RANGE }): Record<string, string> =>
    isBefore4(tailwindcss) ? {} : { tailwindcss, '@tailwindcss/postcss': tailwindcss },
  )
  if (isBefore4(own.tailwindcss)) {
    return api.exitLog(`Kept Tailwind ${own.tailwindcss} and its setup as they are.`, 'info')
  }
  if (!own['@tailwindcss/postcss']) {
    api.extendPackage({ postcss: { plugins: { '@tailwindcss/postcss': {} } } })
  }

  const isLoaded = tree
    .list('src')
    .some((file) => file.endsWith('.css') && USES_TAILWIND.test(tree.read(file) ?? ''))
  if (isLoaded) return
  if (tree.exists('src/styles/tailwind.css')) {
    return api.exitLog("Kept src/styles/tailwind.css. Add to it: @import 'tailwindcss';", 'warn')
  }
  addStylesheet(api, 'tailwind.css')
  if (hasStarter(tree)) decorateStarter(api)
}

/** The stylesheet is imported in the entry that these write. */
export const after: string[] = ['vue', 'react']

/** Adds a style language, with an example where the project has the starter page. */
const generator: Generator<{ preprocessor?: Preprocessor | 'tailwind' }> = (
  api,
  { preprocessor = 'sass' },
) => (preprocessor === 'tailwind' ? addTailwind(api) : addPreprocessor(api, preprocessor))

export default generator
