import { addStandIn } from './add-stand-in.ts'
import type { Adoption } from './open-adoption.ts'
import { startsBelow } from '@tool/compat/generator'
import { readConfig } from './read-project.ts'

const ESLINT_FILES = ['', '.js', '.cjs', '.json', '.yml', '.yaml'].map((end) => `.eslintrc${end}`)

/** Shared configs that read Vue CLI's webpack config, and the first versions that do not. */
const SHARED_CONFIGS = { '@vue/eslint-config-airbnb': '7', '@vue/eslint-config-standard': '8' }

export function keepLint(adoption: Adoption): void {
  const { api, pkg, declared, plugins, cliVersion, add, info } = adoption
  const config = readConfig(api.tree, ESLINT_FILES, pkg.eslintConfig)

  const readsConfig = Object.entries(SHARED_CONFIGS).some(([name, fixed]) => {
    const isTooOld = name.endsWith('standard') && startsBelow(declared[name], '5')
    return startsBelow(declared[name], fixed) && !isTooOld
  })
  if (readsConfig || config.includes('@vue/cli-service')) {
    addStandIn(adoption, '@vue/cli-service', {
      exports: {
        'index.js': '{ defineConfig: (config) => config }',
        'webpack.config.js': "require('@tool/service/webpack.config')",
      },
      peers: ['@tool/service'],
      reason: 'the ESLint config reads its webpack config',
    })
  }

  if (!plugins.includes('eslint')) {
    if (api.tree.exists('tslint.json')) {
      adoption.warn('lint no longer runs TSLint. Install tslint and run it, or `tool add eslint`.')
    }
    return
  }
  const reason = 'it came with the ESLint plugin'
  if (cliVersion < 4) {
    add('eslint', '^5.16.0', reason)
    add('eslint-plugin-vue', '^5.2.3', reason)
    if (config.includes('babel-eslint')) add('babel-eslint', '^10.1.0', reason)
  }
  if (pkg.gitHooks) add('yorkie', '^2.0.0', 'it runs "gitHooks"')
  if (!/lintOnSave['"]?\s*:\s*(false|['"]error)/.test(adoption.config)) {
    info("lintOnSave lints under serve. A build lints only with lintOnSave: 'error'.")
  }
}
