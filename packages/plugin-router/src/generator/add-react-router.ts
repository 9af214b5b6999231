import type { GeneratorAPI } from '@tool/generator-api'
import { findRouter, findScript } from './project-scripts.ts'
import { replaceStarter } from './replace-starter.ts'

const ROUTES_IMPORT = "import { AppRoutes } from './router'"

/** Sets up React Router. A project that has a router keeps it, and its pages. */
export function addReactRouter(api: GeneratorAPI, history: boolean): void {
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
