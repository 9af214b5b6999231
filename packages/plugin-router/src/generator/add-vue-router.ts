import type { GeneratorAPI } from '@tool/generator-api'
import { findRouter } from './project-scripts.ts'
import { replaceStarter } from './replace-starter.ts'

const APP = 'src/App.vue'

const navigation = (exact: string): string[] => [
  '<nav class="site-nav">',
  `  <RouterLink to="/"${exact}>Home</RouterLink>`,
  '  <RouterLink to="/about">About</RouterLink>',
  '</nav>',
  '<RouterView />',
]

/** Sets up Vue Router. A project that has a router module keeps it, and its pages. */
export function addVueRouter(api: GeneratorAPI, history: boolean, vue2: boolean): void {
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
