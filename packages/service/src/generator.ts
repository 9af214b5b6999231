import type { Generator, GeneratorAPI } from '@tool/generator-api'

const BROWSERSLIST_FILES = ['.browserslistrc', 'browserslist']

/** Renders the templates whose targets the project lacks. */
function addMissing(api: GeneratorAPI, templates: Record<string, string>, data?: object): void {
  for (const [target, template] of Object.entries(templates)) {
    if (!api.tree.exists(target)) api.render({ [target]: `../template/${template}` }, data)
  }
}

/** A page without a framework. */
function addPlainApp(api: GeneratorAPI, bare: boolean): void {
  const ts = api.hasPlugin('typescript')
  const extension = ts ? 'ts' : 'js'
  addMissing(api, { [`src/main.${extension}`]: bare ? 'plain/bare.js' : 'plain/main.js' }, { ts })
  if (!bare) addMissing(api, { [`src/counter.${extension}`]: 'plain/counter.js' }, { ts })
}

/** Writes what every project has. In a project that has sources, it only fills the gaps. */
const generator: Generator = (api, _options, { bare }) => {
  const { tree } = api
  const isNew = !api.invoking && !tree.exists(api.entryFile)
  const hasBrowsers = BROWSERSLIST_FILES.some(tree.exists)

  api.extendPackage(({ scripts, browserslist }) => ({
    ...(isNew && { type: 'module' }),
    scripts: { serve: 'tool-service serve', build: 'tool-service build', ...scripts },
    ...(!api.hasPlugin('rspack') && { devDependencies: { 'webpack-dev-server': '^5.2.7' } }),
    ...(!hasBrowsers && !browserslist && { browserslist: ['baseline widely available'] }),
  }))

  addMissing(api, { '.gitignore': '_gitignore' })
  if (!tree.exists('tsconfig.json')) {
    addMissing(api, { 'jsconfig.json': 'jsconfig.json' })
  }
  if (tree.exists(api.entryFile)) return

  if (!tree.exists('public/index.html')) {
    addMissing(api, { 'public/index.html': 'index.html', 'public/favicon.svg': 'logo.svg' })
  }
  // The framework plugins build their starter pages on these two files.
  if (!bare) {
    addMissing(api, { 'src/assets/starter.css': 'starter.css', 'src/assets/logo.svg': 'logo.svg' })
  }
  if (!api.hasPlugin('vue') && !api.hasPlugin('react')) addPlainApp(api, bare)
}

export default generator
