import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import type { Chain, EngineModule, ServicePlugin } from '@tool/service'
import { cache } from './cache.ts'
import { loadDevServer } from './load-dev-server.ts'
import { answerSnapshots, failStalledTaps } from './prevent-stalls.ts'

const require = createRequire(import.meta.url)
const load = (): EngineModule => (require('@rspack/core') as { rspack: EngineModule }).rspack

interface CssMinifier {
  minimizerOptions?: { targets?: unknown }
}

/**
 * Rspack refuses a browser version that is newer than its own data, but takes it as a lower bound.
 */
function withLowerBounds(options: CssMinifier): CssMinifier {
  const given = options.minimizerOptions?.targets
  if (!Array.isArray(given)) return options
  const targets = given.map((target) => String(target).replace(/^(\w+) (?=[\d.]+$)/, '$1 >= '))
  return { ...options, minimizerOptions: { ...options.minimizerOptions, targets } }
}

/** Rspack has SWC and Lightning CSS built in, and takes the same options for them. */
function useBuiltInTools({ module, optimization }: Chain): void {
  for (const rule of module.rules.values()) {
    if (rule.uses.has('swc')) rule.use('swc').loader('builtin:swc-loader')
  }
  const { minimizers } = optimization as unknown as { minimizers: Chain['plugins'] }
  for (const name of ['js', 'css'].filter((name) => minimizers.has(name))) {
    const minimizer = minimizers.get(name)
    // Another plugin may have put a minifier of its own there.
    if (!String(minimizer.get('plugin')).endsWith(`minify-${name}-plugin.cjs`)) continue
    minimizer.set('plugin', fileURLToPath(new URL(`minimizers/${name}.cjs`, import.meta.url)))
    if (name === 'css') minimizer.tap((args) => (args as CssMinifier[]).map(withLowerBounds))
  }
}

/** webpack follows `require` under another name, which is how moment loads its locales. */
function followRenamedRequire({ module }: Chain): void {
  const parser = module.get('parser') as { javascript?: object } | undefined
  module.set('parser', { ...parser, javascript: { requireAlias: true, ...parser?.javascript } })
}

const rspackPlugin: ServicePlugin = (api) => {
  api.registerEngine({
    name: 'rspack',
    load,
    createCompiler: (configs) => failStalledTaps(answerSnapshots(load()(configs))),
    loadDevServer: () => loadDevServer(api),
    cache,
    eject: {
      importLine: "import { rspack } from '@rspack/core'",
      packages: ['@rspack/core', '@rspack/dev-server'],
      devDependencies: { '@rspack/cli': '^2.3.0' },
    },
  })
  // Service 1.0 lacks this method, and has these loaders on a list of its own.
  api.registerCacheableLoader?.([/^builtin:/, '@rspack/core'])
  api.chainWebpack((config) => {
    if (api.bundler.name !== 'rspack') return
    useBuiltInTools(config)
    followRenamedRequire(config)
  })
}

export default rspackPlugin
