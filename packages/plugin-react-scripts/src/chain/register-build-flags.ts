import fs from 'node:fs'
import { hasVersion } from '@tool/compat'
import { MINIMIZER, TASK, type Chain, type PluginAPI } from '@tool/service'

interface MinifierOptions {
  minimizerOptions?: { compress?: object; mangle?: object }
}

function enableProfiling(api: PluginAPI, { resolve, optimization }: Chain): void {
  const renderer = hasVersion(api.context.root, 'react-dom', '19')
    ? 'react-dom/client$'
    : 'react-dom$'
  resolve.alias.set(renderer, 'react-dom/profiling')
  resolve.alias.set('scheduler/tracing', 'scheduler/tracing-profiling')
  const keep = { keep_classnames: true, keep_fnames: true }
  optimization
    .minimizer(MINIMIZER.JS)
    .tap(([{ minimizerOptions: given } = {}]: MinifierOptions[]) => [
      {
        minimizerOptions: {
          ...given,
          compress: { ...given?.compress, ...keep },
          mangle: { ...given?.mangle, ...keep },
        },
      },
    ])
}

export function registerBuildFlags(api: PluginAPI): void {
  api.registerCliOption([
    {
      name: 'profile',
      commands: ['build', 'inspect'],
      description: "Keep React's profiler, and the names of components",
    },
    { name: 'stats', commands: ['build'], description: 'Also write bundle-stats.json' },
  ])
  api.chainWebpack(TASK.APP, (config) => {
    if (api.context.args.profile && api.context.isProduction) enableProfiling(api, config)
  })
  api.onHook('afterBuild', ({ stats }) => {
    const [app] = stats.stats
    if (!api.context.args.stats || !app) return
    const file = api.resolve(app.compilation.outputOptions.path ?? '', 'bundle-stats.json')
    const parts = {
      assets: true,
      chunks: true,
      chunkModules: true,
      modules: true,
      entrypoints: true,
    }
    fs.writeFileSync(file, JSON.stringify(app.toJson(parts)))
  })
}
