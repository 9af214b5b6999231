import type { Generator } from '@tool/generator-api'
import { CONFIG_FILES } from './config-files.ts'
import { COMPILER_PACKAGES, POLYFILL_PACKAGES } from './packages.ts'

const EMPTY_CONFIG = '{\n  "presets": [],\n  "plugins": []\n}\n'

/** Adds Babel, macros and core-js, and an empty config to a project that has none. */
const generator: Generator = (api, _options, { useConfigFiles }) => {
  let hasConfig = CONFIG_FILES.some(api.tree.exists)
  api.extendPackage(({ dependencies, devDependencies, babel }) => {
    hasConfig ||= babel !== undefined
    const wanted = Object.entries({ ...COMPILER_PACKAGES, ...POLYFILL_PACKAGES })
      .filter(([name]) => !dependencies?.[name])
      .map(([name, range]) => [name, devDependencies?.[name] ?? range] as const)
    return {
      devDependencies: Object.fromEntries(wanted),
      ...(!hasConfig && !useConfigFiles && { babel: { presets: [], plugins: [] } }),
    }
  })
  if (!hasConfig && useConfigFiles) api.tree.write('babel.config.json', EMPTY_CONFIG)
}

export default generator
