import type { PluginAPI } from '@tool/service'

const PARTS = { assets: true, chunks: true, chunkGroups: true, entrypoints: true, modules: true }

/** Bundle analyzers call `stats.toJson()` bare, for which webpack lists all and Rspack nothing. */
export function giveFullStats(api: PluginAPI): void {
  api.onHook('beforeCompile', ({ compiler }) => {
    if (api.bundler.name !== 'rspack') return
    for (const { hooks } of compiler.compilers) {
      hooks.done.tap({ name: 'vue-cli:full-stats', stage: -100 }, (stats) => {
        const toJson = stats.toJson.bind(stats)
        stats.toJson = (options) => toJson(options ?? PARTS)
      })
    }
  })
}
