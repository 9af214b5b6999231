import fs from 'node:fs'
import path from 'node:path'
import { hasVersion, ownPath } from '@tool/compat'
import { ENTRY, MINIMIZER, PLUGIN, TASK, type Chain, type PluginAPI } from '@tool/service'
import { isRecord } from '@tool/shared-utils'
import { appAddress, clientVariables } from '../settings/apply-settings.ts'
import { findSource } from '../settings/project-layout.ts'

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

const MAIN = 'main'

function nameFiles({ context, projectOptions }: PluginAPI, { output, optimization }: Chain): void {
  const hash = context.isProduction ? '.[contenthash:8]' : ''
  const name = (kind: string, suffix = ''): string =>
    path.posix.join(projectOptions.assetsDir, kind, `[name]${hash}${suffix}.${kind}`)
  output
    .filename(name('js'))
    .chunkFilename(name('js', '.chunk'))
    .set('cssFilename', name('css'))
    .set('cssChunkFilename', name('css', '.chunk'))
  // Servers that write their own page expect one script and one stylesheet.
  optimization.delete('splitChunks')
}

function fillPage(api: PluginAPI, config: Chain): void {
  const variables = clientVariables(api)
  if (config.plugins.has(PLUGIN.HTML)) {
    config
      .plugin(PLUGIN.HTML)
      .tap(([options]: { templateParameters?: object }[]) => [
        { ...options, templateParameters: { ...options?.templateParameters, ...variables } },
      ])
  }
  const options = { variables, removeComments: api.context.isProduction }
  config.plugin('interpolate-html').use(ownPath('./interpolate-html-plugin.cjs'), [options])
}

/** The layout of `build/`: file names, the page, the manifest and the service worker. */
export function configureOutput(api: PluginAPI): void {
  const isApp = (): boolean => api.context.args.target !== 'lib'
  const isOnePage = (): boolean => isApp() && !api.projectOptions.pages

  api.chainWebpack(TASK.APP, (config) => {
    if (isApp()) fillPage(api, config)
    if (!isOnePage()) return
    nameFiles(api, config)
    const base = appAddress(api)
    if (!config.plugins.has(PLUGIN.MANIFEST)) {
      config
        .plugin(PLUGIN.MANIFEST)
        .use(ownPath('./asset-manifest-plugin.cjs'), [{ base, entry: MAIN }])
    }
    const source = api.context.isProduction && findSource(api, 'service-worker')
    if (!source || !config.plugins.has(PLUGIN.HTML)) return
    config.plugin('service-worker').use(ownPath('./service-worker-plugin.cjs'), [{ source, base }])
    config.plugin(PLUGIN.HTML).tap(([options]: object[]) => [{ ...options, chunks: [MAIN] }])
  })

  // The chain keeps the entry's public name, for plugins and configs to add to.
  api.configureWebpack((config, { task }) => {
    if (task !== TASK.APP || !isOnePage() || !isRecord(config.entry)) return
    const { [ENTRY.APP]: main, ...others } = config.entry
    if (!main) return
    config.entry = { ...others, [MAIN]: main } as typeof config.entry
    if (api.context.isProduction || Object.keys(others).length > 0 || !config.output) return
    config.output.filename = String(config.output.filename).replace('[name]', 'bundle')
  })
}
