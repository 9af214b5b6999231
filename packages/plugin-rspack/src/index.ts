import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import type { Chain, EngineModule, ServicePlugin } from '@tool/service'
import { loadDevServer } from './serve/load-dev-server.ts'

const require = createRequire(import.meta.url)
const load = (): EngineModule => (require('@rspack/core') as { rspack: EngineModule }).rspack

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
    createCompiler: (configs) => load()(configs),
    loadDevServer: () => loadDevServer(api),
  })
  api.chainWebpack((config) => {
    if (api.bundler.name !== 'rspack') return
    useBuiltInTools(config)
    followRenamedRequire(config)
  })
}

export default rspackPlugin
