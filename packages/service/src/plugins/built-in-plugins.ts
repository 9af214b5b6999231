import { appPlugin } from '../app/app-plugin.ts'
import { assetsPlugin } from '../app/assets-plugin.ts'
import { minifyPlugin } from '../app/minify-plugin.ts'
import { pagePlugin } from '../app/page-plugin.ts'
import { resolvePlugin } from '../app/resolve-plugin.ts'
import { scriptsPlugin } from '../app/scripts-plugin.ts'
import { stylesPlugin } from '../app/styles-plugin.ts'
import { buildPlugin } from '../build/build-plugin.ts'
import { integrityPlugin } from '../app/integrity-plugin.ts'
import { manifestPlugin } from '../app/manifest-plugin.ts'
import { webpackPlugin } from '../engines/webpack-plugin.ts'
import { helpPlugin } from '../help/help-plugin.ts'
import { inspectPlugin } from '../inspect/inspect-plugin.ts'
import { libraryPlugin } from '../library/library-plugin.ts'
import { pagesPlugin } from '../pages/pages-plugin.ts'
import { reportPlugin } from '../report/report-plugin.ts'
import { servePlugin } from '../serve/serve-plugin.ts'
import { uiPlugin } from '../ui/ui-plugin.ts'
import { BUILT_IN } from './blame.ts'
import type { LoadedPlugin } from './load-plugins.ts'
import { nodeTasksPlugin } from '../serve/node-tasks-plugin.ts'

const PLUGINS: LoadedPlugin[] = [
  { id: 'webpack', apply: webpackPlugin },
  { id: 'app', apply: appPlugin },
  { id: 'resolve', apply: resolvePlugin },
  { id: 'scripts', apply: scriptsPlugin },
  { id: 'styles', apply: stylesPlugin },
  { id: 'assets', apply: assetsPlugin },
  { id: 'page', apply: pagePlugin },
  { id: 'minify', apply: minifyPlugin },
  { id: 'serve', apply: servePlugin, defaultModes: { serve: 'development' } },
  { id: 'node-tasks', apply: nodeTasksPlugin },
  { id: 'pages', apply: pagesPlugin },
  { id: 'integrity', apply: integrityPlugin },
  { id: 'manifest', apply: manifestPlugin },
  { id: 'library', apply: libraryPlugin },
  { id: 'report', apply: reportPlugin },
  { id: 'build', apply: buildPlugin, defaultModes: { build: 'production' } },
  { id: 'inspect', apply: inspectPlugin },
  { id: 'ui', apply: uiPlugin },
  { id: 'help', apply: helpPlugin },
]

/** They run before all others, and use the same API. */
export const builtInPlugins: LoadedPlugin[] = PLUGINS.map((plugin) => ({
  ...plugin,
  id: BUILT_IN + plugin.id,
}))
