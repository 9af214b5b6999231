import { addNodeModules, ownPath } from '@tool/compat'
import { TASK, type PluginAPI, type ServicePlugin } from '@tool/service'
import { configureAssets } from './chain/configure-assets.ts'
import { configureOutput, registerBuildFlags } from './chain/configure-output.ts'
import { configureImports, configureScripts } from './chain/configure-scripts.ts'
import { configureStyles, nameClasses } from './chain/configure-styles.ts'
import { applySettings, keepHashSigns } from './settings/apply-settings.ts'
import { checkTypes } from './types/check-types.ts'

function registerTest(api: PluginAPI): void {
  // The Vitest plugin answers to `test` too.
  const name = api.hasPlugin('vitest') ? 'test:jest' : 'test'
  api.registerCommand(
    name,
    {
      description: 'Run the tests with Jest',
      usage: `tool-service ${name} [patterns...] [options]`,
      details:
        'It watches in a terminal, unless CI is set or --watchAll=false is given. Other flags go to Jest.',
    },
    async (_, rawArgs) => (await import('./jest/run-tests.ts')).runTests(api, rawArgs),
  )
}

/** The React plugin compiles JSX and keeps state across edits. */
export const requires: string[] = ['react']

/** Tests read the env files of the mode `test`. */
export const defaultModes: Record<string, string> = { test: 'test', 'test:jest': 'test' }

/** `.env.local` beats the mode's file. Tests go without it, to give everyone the same result. */
export const envFiles = (mode: string): string[] => [
  '.env',
  `.env.${mode}`,
  ...(mode === 'test' ? [] : ['.env.local']),
  `.env.${mode}.local`,
]

/** Builds, serves and tests a project as react-scripts 5 does. */
const plugin: ServicePlugin = async (api) => {
  keepHashSigns(api)
  applySettings(api)
  // Service 1.0 lacks this method, and has these loaders on a list of its own.
  api.registerCacheableLoader?.(
    ['flow', 'jsx-pragma'].map((name) => ownPath(`./${name}-loader.cjs`)),
  )
  api.chainWebpack(TASK.APP, (config) => {
    configureImports(api, config)
    configureScripts(api, config)
    configureStyles(api, config)
    nameClasses(api, config)
  })
  api.configureWebpack((config, { task }) => {
    if (task === TASK.APP) addNodeModules(config, api, { http2: 'empty' })
  })
  configureAssets(api)
  configureOutput(api)
  registerBuildFlags(api)
  registerTest(api)
  checkTypes(api)
  if (api.context.command === 'serve') {
    await (await import('./serve/configure-server.ts')).configureServer(api)
  }
}

export default plugin
