import { addNodeModules, ownPath } from '@tool/compat'
import { TASK, type ServicePlugin } from '@tool/service'
import { configureAssets } from './chain/configure-assets.ts'
import { configureImports } from './chain/configure-imports.ts'
import { configureOutput } from './chain/configure-output.ts'
import { configureScripts } from './chain/configure-scripts.ts'
import { configureStyles } from './chain/configure-styles.ts'
import { nameClasses } from './chain/name-classes.ts'
import { registerBuildFlags } from './chain/register-build-flags.ts'
import { registerTest } from './jest/register-test.ts'
import { applySettings } from './settings/apply-settings.ts'
import { keepHashSigns } from './settings/keep-hash-signs.ts'
import { checkTypes } from './types/check-types.ts'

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
