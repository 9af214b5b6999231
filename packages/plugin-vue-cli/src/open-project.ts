import type { PluginAPI } from '@tool/service'
import { findPackageDir, isRecord, readManifest } from '@tool/shared-utils'
import type { VueChainFunction, VueOptions, VueProject, VueRawChange } from './vue-project.ts'

/** What was registered through a project, in order. */
export interface Changes {
  chain: VueChainFunction[]
  afterChain: VueChainFunction[]
  raw: VueRawChange[]
}

export function openProject(api: PluginAPI, options: VueOptions, changes: Changes): VueProject {
  const { root, pkg } = api.context
  const { version, plugins } = isRecord(pkg.vueCli) ? pkg.vueCli : ({} as Record<string, unknown>)
  const vueDir = findPackageDir('vue', root)
  const warned = new Set<string>()
  return {
    api,
    options,
    cliVersion: typeof version === 'number' ? version : 5,
    cliPlugins: Array.isArray(plugins) ? plugins.map(String) : [],
    vueVersion: (vueDir && readManifest(vueDir)?.version) ?? '',
    chainWebpack: (change) => void changes.chain.push(change),
    afterChain: (change) => void changes.afterChain.push(change),
    configureWebpack: (change) => void changes.raw.push(change),
    configureDevServer: (setup) => api.configureDevServer(setup),
    warn(text) {
      if (!warned.has(text)) api.logger.warn(text)
      warned.add(text)
    },
  }
}
