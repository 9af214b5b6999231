import type { Generator, GeneratorAPI } from '@tool/generator-api'
import { FLAT_CONFIG_FILES, LEGACY_CONFIG_FILES, PRETTIER_FILES } from './config-files.ts'
import { addCommitHook } from './on-commit/add-commit-hook.ts'

const ESLINT = '^10.17.0'

const RULE_SET_PACKAGES: Record<string, Record<string, string>> = {
  standard: { '@stylistic/eslint-plugin': '^6.1.0' },
  prettier: {
    'eslint-config-prettier': '^10.2.0',
    'eslint-plugin-prettier': '^5.5.7',
    prettier: '^3.10.0',
  },
}

/** The Vue version is read from package.json. */
export const after: string[] = ['vue']

function addConfig(api: GeneratorAPI, ruleSet: string): void {
  const ts = api.hasPlugin('typescript')
  const react = api.hasPlugin('react')
  const vue = api.hasPlugin('vue')

  api.extendPackage(({ type, eslintConfig, prettier, dependencies, devDependencies }) => {
    const ranges = { ...dependencies, ...devDependencies }
    if (eslintConfig || [...FLAT_CONFIG_FILES, ...LEGACY_CONFIG_FILES].some(api.tree.exists)) {
      if (ruleSet in RULE_SET_PACKAGES) {
        api.exitLog(`The project's ESLint config was kept, so "${ruleSet}" is not applied.`, 'warn')
      }
      // The project's config was written for the ESLint that it has.
      return { devDependencies: { eslint: ranges.eslint ?? ESLINT } }
    }

    const target = type === 'module' ? 'eslint.config.js' : 'eslint.config.mjs'
    const vue2 = /^\D*2\b/.test(ranges.vue ?? '')
    api.render({ [target]: '../template/eslint.config.js.ejs' }, { ts, vue, vue2, react, ruleSet })
    if (ruleSet === 'prettier' && !prettier && !PRETTIER_FILES.some(api.tree.exists)) {
      api.render({ '.prettierrc.json': '../template/prettierrc.json' })
    }
    return {
      devDependencies: {
        eslint: ESLINT,
        '@eslint/js': '^10.0.0',
        globals: '^17.0.0',
        ...(ts && { 'typescript-eslint': '^8.76.0' }),
        ...(vue && { 'eslint-plugin-vue': '^10.13.0', 'vue-eslint-parser': '^10.4.2' }),
        ...(react && { 'eslint-plugin-react-hooks': '^7.1.0' }),
        ...RULE_SET_PACKAGES[ruleSet],
      },
    }
  })
}

/** Adds ESLint with a flat config for the project's framework and language, unless it has one. */
const generator: Generator<{ config?: string; lintOn?: string[] }> = (
  api,
  { config = 'recommended', lintOn = [] },
  { packageManager },
) => {
  api.extendPackage(({ scripts }) => ({ scripts: { lint: 'tool-service lint', ...scripts } }))
  addConfig(api, config)
  if (lintOn.includes('save')) api.extendPackage({ tool: { lintOnSave: true } })
  if (lintOn.includes('commit')) addCommitHook(api, packageManager)
}

export default generator
