import type { Generator, GeneratorAPI, RootOptions, Tree } from '@tool/generator-api'

/** The file of a module that is named without its extension. */
function findScript(tree: Tree, stem: string): string | undefined {
  return ['tsx', 'ts', 'jsx', 'js'].map((extension) => `${stem}.${extension}`).find(tree.exists)
}

/** The module that `./router` already means in the entry, if any. */
function findRouter(tree: Tree): string | undefined {
  return findScript(tree, 'src/router') ?? findScript(tree, 'src/router/index')
}

const STARTER_LINE = /^([ \t]*)(?:<WelcomePage \/>|<h1>Hello, world<\/h1>)$/m
const STARTER_IMPORT =
  /^import WelcomePage from (['"])\.\/components\/WelcomePage(?:\.vue)?\1(;?)$/m

interface Replacement {
  /** What takes the place of the starter's element. */
  markup: readonly string[]
  /** The named imports that take the place of the starter's import, and their module. */
  names: string
  from: string
}

/**
 * Swaps the starter's line in a root component for other markup, and leaves every other line as it
 * is. Gives `undefined` when the user has taken that line out.
 */
function replaceStarter(source: string, replacement: Replacement): string | undefined {
  if (!STARTER_LINE.test(source)) return undefined
  const { markup, names, from } = replacement
  const edited = source.replace(STARTER_LINE, (_, indent: string) =>
    markup.map((line) => indent + line).join('\n'),
  )
  const isStillUsed = /\bWelcomePage\b/.test(edited.replace(STARTER_IMPORT, ''))
  if (isStillUsed) return edited
  return edited.replace(STARTER_IMPORT, `import { ${names} } from $1${from}$1$2`)
}

const ROUTES_IMPORT = "import { AppRoutes } from './router'"

/** Sets up React Router. A project that has a router keeps it, and its pages. */
function addReactRouter(api: GeneratorAPI, history: boolean): void {
  const { tree, entryFile } = api
  const app = findScript(tree, 'src/App')
  // React Router throws when one router is inside another.
  const usesRouter = (file = entryFile) => /['"]react-router(-dom)?['"]/.test(tree.read(file) ?? '')
  const own = findRouter(tree) ?? [entryFile, app].find(usesRouter)
  if (own) return api.exitLog(`Kept the router in ${own}, and added no routes.`, 'info')

  api.extendPackage({ dependencies: { 'react-router': '^7.18.0' } })
  const ts = api.hasPlugin('typescript')
  const extension = ts ? 'tsx' : 'jsx'
  const starter = findScript(tree, 'src/components/WelcomePage') !== undefined
  const data = { history, starter, ts, extension }
  api.render({ [`src/router/index.${extension}`]: '../template/react/router.jsx' }, data)
  for (const view of ['HomeView', 'AboutView']) {
    if (findScript(tree, `src/views/${view}`)) continue
    api.render({ [`src/views/${view}.${extension}`]: `../template/react/${view}.jsx` }, data)
  }

  api.injectImports(entryFile, "import { AppRouter } from './router'")
  api.wrapRootElement(entryFile, '<AppRouter>')

  const replacement = { markup: ['<AppRoutes />'], names: 'AppRoutes', from: './router' }
  const edited = app && replaceStarter(tree.read(app) ?? '', replacement)
  if (!edited) {
    const step = `add ${ROUTES_IMPORT} and <AppRoutes /> to your root component`
    return api.exitLog(`To show the pages, ${step}.`, 'warn')
  }
  tree.write(app, /^import /m.test(edited) ? edited : `${ROUTES_IMPORT}\n\n${edited}`)
  api.injectImports(app, ROUTES_IMPORT)
}

const APP = 'src/App.vue'

const navigation = (exact: string): string[] => [
  '<nav class="site-nav">',
  `  <RouterLink to="/"${exact}>Home</RouterLink>`,
  '  <RouterLink to="/about">About</RouterLink>',
  '</nav>',
  '<RouterView />',
]

/** Sets up Vue Router. A project that has a router module keeps it, and its pages. */
function addVueRouter(api: GeneratorAPI, history: boolean, vue2: boolean): void {
  const { tree, entryFile } = api
  api.extendPackage(({ dependencies, devDependencies }) => {
    const range =
      { ...devDependencies, ...dependencies }['vue-router'] ?? (vue2 ? '^3.6.5' : '^4.6.0')
    return { dependencies: { 'vue-router': range } }
  })
  const own = findRouter(tree)
  if (own) return api.exitLog(`Kept ${own}, and added no routes.`, 'info')

  const ts = api.hasPlugin('typescript')
  const starter = tree.exists('src/components/WelcomePage.vue')
  const data = { history, starter, vue2, lang: ts ? ' lang="ts"' : '' }
  api.render({ [`src/router/index.${ts ? 'ts' : 'js'}`]: '../template/vue/router.js' }, data)
  for (const view of ['HomeView.vue', 'AboutView.vue']) {
    const target = `src/views/${view}`
    if (!tree.exists(target)) api.render({ [target]: `../template/vue/${view}` }, data)
  }

  api.injectImports(entryFile, "import router from './router'")
  if (vue2) api.injectRootOptions(entryFile, 'router')
  else api.injectAppUse(entryFile, 'router')

  const app = tree.read(APP) ?? ''
  if (/<(RouterView|router-view)\b/.test(app)) return
  const names = 'RouterLink, RouterView'
  // Vue Router 3 counts the link to / as active on every page.
  const markup = navigation(vue2 ? ' exact' : '')
  const edited = replaceStarter(app, { markup, names, from: 'vue-router' })
  if (edited) tree.write(APP, edited)
  else api.exitLog('To show the pages, add <RouterView /> to your root component.', 'warn')
}

/** The range in package.json decides. One without a number, such as `catalog:`, leaves it to the answer. */
function usesVue2(api: GeneratorAPI, { plugins }: RootOptions): boolean {
  let range = ''
  api.extendPackage(({ dependencies, devDependencies }) => {
    range = dependencies?.vue ?? devDependencies?.vue ?? ''
    return {}
  })
  const major = /^(?:npm:vue@)?[\s~^>=v]*(\d+)/.exec(range)?.[1]
  return String(major ?? plugins['@tool/plugin-vue']?.vueVersion) === '2'
}

/** The router edits the entry and the root component that these write. */
export const after: string[] = ['vue', 'react']

/** Adds the router of the project's framework, with two pages. */
const generator: Generator<{ history?: boolean }> = (api, { history = true }, rootOptions) => {
  const startsReact = /['"]react-dom/.test(api.tree.read(api.entryFile) ?? '')
  if (api.hasPlugin('react') && (startsReact || !api.hasPlugin('vue'))) addReactRouter(api, history)
  else if (api.hasPlugin('vue')) addVueRouter(api, history, usesVue2(api, rootOptions))
  else {
    throw Object.assign(new Error('The router needs Vue or React, and the project has neither.'), {
      code: 'NO_FRAMEWORK',
      hint: 'Add one first, with tool add vue or tool add react, or name it in --features.',
    })
  }
}

export default generator
