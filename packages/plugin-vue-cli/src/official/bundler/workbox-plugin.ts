import Module, { createRequire } from 'node:module'
import { requireIn } from '@tool/compat'
import type { Compiler, WebpackPluginInstance } from 'webpack'
import { bundleWorker, type WorkerSource } from '../pwa/bundle-worker.ts'

type Workbox = Record<string, (new (options: object) => WebpackPluginInstance) | undefined>

/** Options that only Workbox's own bundling can follow. */
const OWN_BUNDLING = ['babelPresetEnvTargets', 'sourcemap', 'inlineWorkboxRuntime']

/**
 * GenerateSW with the engine in place of its Rollup, Babel and Terser, which take longer than most
 * apps do. Gives nothing for a Workbox whose files lie elsewhere.
 */
function loadQuick(require: NodeJS.Require, compiler: Compiler): Workbox | undefined {
  let file: string, step: string
  try {
    file = require.resolve('workbox-webpack-plugin/build/generate-sw.js')
    step = createRequire(file).resolve('workbox-build/build/lib/bundle.js')
  } catch {
    return undefined
  }
  const exports = { bundle: (source: WorkerSource) => bundleWorker(compiler, source) }
  delete require.cache[file]
  require.cache[step] = Object.assign(new Module(step), { exports, loaded: true })
  try {
    return require(file) as Workbox
  } finally {
    // Whoever else loads Workbox gets it as it is.
    delete require.cache[file]
    delete require.cache[step]
  }
}

/** The project's Workbox plugin, loaded only when there is a build. */
export default class WorkboxPlugin {
  readonly options: object
  readonly mode: string

  constructor(options: object, mode: string) {
    this.options = options
    this.mode = mode
  }

  apply(compiler: Compiler): void {
    const { options, mode } = this
    const require = requireIn(compiler.context)
    const isPlain = mode === 'GenerateSW' && !OWN_BUNDLING.some((key) => key in options)
    const workbox: unknown =
      (isPlain && loadQuick(require, compiler)) || require('workbox-webpack-plugin')
    const Plugin = (workbox as Workbox)[mode]
    if (!Plugin) throw new Error(`workbox-webpack-plugin has no ${mode}. Install its version 7.`)
    new Plugin(options).apply(compiler)
  }
}
