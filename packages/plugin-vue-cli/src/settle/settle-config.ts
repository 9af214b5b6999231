import type { RawConfig } from '@tool/service'
import { isRecord, ToolError } from '@tool/shared-utils'
import type { ServiceParts } from '../chain/build-chain.ts'
import { upgradeDevServer } from '../serve/upgrade-dev-server.ts'
import type { Settings, VueProject } from '../vue-project.ts'
import { addNodeModules } from './add-node-modules.ts'
import { mergeConfig } from './merge-config.ts'
import { listRules, spellOutLoaders } from './rules.ts'
import { settleAssets } from './settle-assets.ts'
import { settleComponents } from './settle-components.ts'
import { settleMinifier } from './settle-minifier.ts'
import { settleStyles } from './settle-styles.ts'
import { upgradeWebpack4 } from './upgrade-webpack4.ts'

/** Turns a finished config in Vue CLI's terms into one that the engines run, and run fast. */
export function settleConfig(config: RawConfig, vue: VueProject, parts: ServiceParts): void {
  const settings = config as Settings
  upgradeWebpack4(settings)
  for (const rule of listRules(config)) {
    if (rule.realResource && vue.api.bundler.name === 'rspack') {
      throw new ToolError('A rule with "realResource" needs webpack: Rspack passes over it.', {
        code: 'NEEDS_WEBPACK',
        hint: 'Write "resource" in its place, or run: tool remove rspack',
      })
    }
    spellOutLoaders(rule)
    settleAssets(rule, vue)
  }
  settleComponents(config, vue, parts)
  settleStyles(config, vue, parts)
  settleMinifier(config, vue, parts)
  addNodeModules(config, vue)
  // Rspack's cache on disk is another one, with other options.
  if (vue.api.bundler.name === 'rspack' && isRecord(config.cache)) {
    if (config.cache.type === 'filesystem') delete config.cache
  }
  const devServer = mergeConfig((settings.devServer ?? {}) as Settings, vue.options.devServer)
  settings.devServer = upgradeDevServer(devServer, vue)
  if (vue.api.context.command !== 'serve') delete settings.devServer
}
