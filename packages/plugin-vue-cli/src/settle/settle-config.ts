import {
  addNodeModules,
  checkTemplates,
  mergeConfig,
  needsWebpack,
  upgradeDevServer,
  upgradeWebpack4,
  type Settings,
} from '@tool/compat'
import type { RawConfig } from '@tool/service'
import { isRecord } from '@tool/shared-utils'
import type { ServiceParts } from '../chain/build-chain.ts'
import { devServerOptions } from '../serve/dev-server-options.ts'
import type { VueProject } from '../vue-project.ts'
import { listRules, spellOutLoaders } from './rules.ts'
import { finalizeAssets } from './settle-assets.ts'
import { finalizeComponents } from './settle-components.ts'
import { finalizeMinifier } from './settle-minifier.ts'
import { finalizeStyles } from './settle-styles.ts'

/** Turns a finished config in Vue CLI's terms into one that the engines run, and run fast. */
export function finalizeConfig(config: RawConfig, vue: VueProject, parts: ServiceParts): void {
  const settings = config as Settings
  const { root, command, args } = vue.api.context
  upgradeWebpack4(settings)
  const { output = {} } = config
  // Stylesheets are in a subfolder, so their URLs would break with an empty public path.
  if (!output.library && /^(\.\/)?$/.test(String(output.publicPath))) output.publicPath = 'auto'
  checkTemplates(config, root)
  for (const rule of listRules(config)) {
    if (rule.realResource && vue.api.bundler.name === 'rspack') {
      throw needsWebpack('A rule with "realResource"', 'Write "resource" in its place')
    }
    spellOutLoaders(rule)
    finalizeAssets(rule, vue)
  }
  finalizeComponents(config, vue, parts)
  finalizeStyles(config, vue, parts)
  finalizeMinifier(config, vue, parts)
  addNodeModules(config, vue.api, vue.cliVersion < 5 ? { process: 'mock' } : undefined)
  // Rspack's cache on disk is another one, with other options.
  if (vue.api.bundler.name === 'rspack' && isRecord(config.cache)) {
    if (config.cache.type === 'filesystem') delete config.cache
  }
  const devServer = mergeConfig((settings.devServer ?? {}) as Settings, vue.options.devServer)
  delete settings.devServer
  if (command === 'serve') settings.devServer = devServerOptions(devServer, vue)
  // The trial of `tool adopt` is a dry run, and lists what has no effect.
  else if (args.dryRun) upgradeDevServer(devServer, root, vue.warn)
}
