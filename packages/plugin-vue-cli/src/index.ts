import { mergeConfig, type Settings } from '@tool/compat'
import type { RawConfig, ServicePlugin } from '@tool/service'
import { isRecord, isToolError, messageOf, ToolError } from '@tool/shared-utils'
import { buildChain, type ServiceParts } from './chain/build-chain.ts'
import { addFlags, quietDryRun } from './commands/add-flags.ts'
import { buildLibrary } from './commands/build-library.ts'
import { completeOptions, loadOptions, passOptions } from './config/load-options.ts'
import { finalizeConfig } from './finalize/finalize-config.ts'
import { applyHosted } from './host/apply-hosted.ts'
import { applyBabel } from './official/babel/apply-babel.ts'
import { applyTests } from './official/jest/apply-tests.ts'
import { applyLint } from './official/lint/apply-lint.ts'
import { applyPwa } from './official/pwa/apply-pwa.ts'
import { applyTypeScript } from './official/typescript/apply-typescript.ts'
import { openProject, type Changes } from './open-project.ts'
import { moveBusyPort } from './serve/dev-server-options.ts'
import { aliasModules } from './stand-ins/alias-modules.ts'
import type { VueProject, VueRawChange } from './vue-project.ts'

/** Names the user's file in an error of one of its functions. */
function blamed<Value>(change: Value, key: string, file: string): Value {
  if (typeof change !== 'function') return change
  return ((config: unknown): unknown => {
    try {
      return (change as (config: unknown) => unknown)(config)
    } catch (cause) {
      if (isToolError(cause)) throw cause
      const message = `"${key}" in ${file} failed: ${messageOf(cause)}`
      const hint = 'Correct the function. "tool-service inspect" shows what the config holds.'
      throw new ToolError(message, { code: 'BAD_CONFIG', hint, cause })
    }
  }) as Value
}

function applyRaw(config: RawConfig, change: VueRawChange): void {
  const extra = typeof change === 'function' ? change(config) : change
  if (!isRecord(extra) || extra === config) return
  // `{ ...config, x }` is a whole config: merging it would double every rule and plugin.
  Object.assign(config, extra.module === config.module ? extra : mergeConfig(config, extra))
}

/** Runs the functions of plugins and then the user's, as they are when a config is asked for. */
function applyChanges(vue: VueProject, changes: Changes, file: string): void {
  const { api, options } = vue
  const partsOf = new Map<string, ServiceParts>()
  api.chainWebpack('app', (config, { task }) => {
    const own = blamed(options.chainWebpack, 'chainWebpack', file)
    const all = [...changes.chain, ...(own ? [own] : []), ...changes.afterChain]
    const hasPages = task === 'app' && api.context.args.target !== 'lib'
    partsOf.set(task, buildChain(config, vue, { changes: all, hasPages }))
  })
  api.configureWebpack((config, { task }) => {
    const parts = partsOf.get(task)
    if (!parts) return
    const own = blamed(options.configureWebpack, 'configureWebpack', file)
    const { vue$: _, '@': __, ...aliases } = { ...config.resolve?.alias } as Settings
    for (const change of [...changes.raw, ...(own ? [own] : [])]) applyRaw(config, change)
    // Configs often replace `resolve` as a whole, and know nothing of the aliases that plugins need.
    const alias = config.resolve?.alias ?? {}
    if (isRecord(alias))
      config.resolve = { ...config.resolve, alias: { ...alias, ...aliases, ...alias } as never }
    finalizeConfig(config, vue, parts)
  })
}

/** Does what the project's `@vue/cli-plugin-*` packages did. */
function applyOfficial(vue: VueProject): void {
  const had = (name: string): boolean => vue.cliPlugins.includes(name)
  // Loaders that are added later run earlier, and Babel came after TypeScript.
  if (had('babel')) applyBabel(vue)
  if (had('typescript')) applyTypeScript(vue)
  // The toolchain's own plugins take over once the project has them.
  if (had('eslint') && !vue.api.hasPlugin('eslint')) applyLint(vue)
  if (had('pwa') && !vue.api.hasPlugin('pwa')) applyPwa(vue)
  applyTests(vue)
}

export { hostedModes as defaultModes } from './host/apply-hosted.ts'
export { nodeEnv } from './config/load-options.ts'

/** The Vue plugin compiles the components. */
export const requires: string[] = ['vue']

/** Runs a project that was written for Vue CLI, with its config and its plugins. */
const vueCliPlugin: ServicePlugin = async (api) => {
  const given = await loadOptions(api, aliasModules(api))
  const changes: Changes = { chain: [], afterChain: [], raw: [] }
  const vue = openProject(api, completeOptions(given, api), changes)
  applyOfficial(vue)
  await applyHosted(vue)

  passOptions(vue)
  // A hosted plugin's command may change the options again, before it starts a build.
  api.onHook('beforeConfig', () => passOptions(vue))
  addFlags(vue)
  buildLibrary(vue)
  quietDryRun(vue)
  moveBusyPort(vue)
  applyChanges(vue, changes, given.file)
}

export default vueCliPlugin
