import { installedVersion } from '@tool/compat'
import type { PluginAPI } from '@tool/service'
import { isRecord, ToolError } from '@tool/shared-utils'
import type { VueChainFunction, VueOptions, VueProject, VueRawChange } from './vue-project.ts'

/** What was registered through a project, in order. */
export interface Changes {
  chain: VueChainFunction[]
  afterChain: VueChainFunction[]
  raw: VueRawChange[]
}

/** The `vueCli` key of package.json, which adoption writes and people may edit. */
function readRecord(record: unknown = {}): Pick<VueProject, 'cliVersion' | 'cliPlugins'> {
  const { version = 5, plugins = [] } = isRecord(record) ? record : { version: null }
  const areNames = Array.isArray(plugins) && plugins.every((name) => typeof name === 'string')
  if (Number.isInteger(version) && areNames)
    return { cliVersion: version as number, cliPlugins: plugins }
  throw new ToolError('"vueCli" in package.json must hold a major version and a list of names.', {
    code: 'BAD_CONFIG',
    file: 'package.json',
    hint: 'For example: "vueCli": { "version": 4, "plugins": ["babel", "eslint"] }',
  })
}

export function openProject(api: PluginAPI, options: VueOptions, changes: Changes): VueProject {
  const { root, pkg } = api.context
  const warned = new Set<string>()
  return {
    api,
    options,
    ...readRecord(pkg.vueCli),
    vueVersion: installedVersion(root, 'vue') ?? '',
    chainWebpack: (change) => void changes.chain.push(change),
    afterChain: (change) => void changes.afterChain.push(change),
    configureWebpack: (change) => void changes.raw.push(change),
    warn(text) {
      if (!warned.has(text)) api.logger.warn(text)
      warned.add(text)
    },
  }
}
