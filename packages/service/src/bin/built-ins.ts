import { buildPlugin } from '../commands/build/build.ts'
import { helpPlugin } from '../commands/help/help.ts'
import { inspectPlugin } from '../commands/inspect/inspect.ts'
import { servePlugin } from '../commands/serve/serve.ts'
import type { LoadedPlugin } from '../core/plugins/load-plugins.ts'
import type { BuiltIns } from '../core/project/project.ts'
import { BUILT_IN } from '../core/problems/blame.ts'
import { webpackPlugin } from '../engines/webpack.ts'
import { appPlugin } from '../features/app/app.ts'
import { assetsPlugin } from '../features/assets/assets.ts'
import { integrityPlugin } from '../features/integrity/integrity.ts'
import { libraryPlugin } from '../features/library/library.ts'
import { manifestPlugin } from '../features/manifest/manifest.ts'
import { minifyPlugin } from '../features/minify/minify.ts'
import { nodeTasksPlugin } from '../features/node-tasks/node-tasks.ts'
import { pagePlugin } from '../features/page/page.ts'
import { pagesPlugin } from '../features/pages/pages.ts'
import { reportPlugin } from '../features/report/report.ts'
import { resolvePlugin } from '../features/resolve/resolve.ts'
import { scriptsPlugin } from '../features/scripts/scripts.ts'
import { stylesPlugin } from '../features/styles/styles.ts'
import { uiPlugin } from '../features/ui/ui.ts'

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

export const builtIns: BuiltIns = {
  plugins: PLUGINS.map((plugin) => ({ ...plugin, id: BUILT_IN + plugin.id })),
  officialEngines: [
    {
      name: 'rspack',
      plugin: '@tool/plugin-rspack',
      // What version 1.0 of the plugin needs. Later versions say so themselves.
      fallbackEject: {
        importLine: "import { rspack } from '@rspack/core'",
        packages: ['@rspack/core', '@rspack/dev-server'],
        devDependencies: { '@rspack/cli': '^2.3.0' },
      },
    },
  ],
  async createObserver(project) {
    const isAskedWhy = project.context.command === 'inspect' && 'why' in project.commandLine.args
    if (!isAskedWhy) return undefined
    const { startJournal } = await import('../commands/inspect/why/journal.ts')
    const { watch, note } = startJournal(project)
    return { beforePlugin: watch, afterPlugin: note }
  },
}
