import type { Generator, GeneratorAPI, RootOptions } from '@tool/generator-api'
import { FLAT_CONFIG_FILES, LEGACY_CONFIG_FILES, PRETTIER_FILES } from './config-files.ts'
import { HOOK_SCRIPT, INSTALL_COMMAND } from './on-commit/hook-script.ts'
import { installHook } from './on-commit/install-hook.ts'

/** Adds the script that lints staged files, and has each install put its git hook in place. */
function addCommitHook(api: GeneratorAPI, packageManager: string): void {
  api.render({ [HOOK_SCRIPT]: '../template/lint-staged.mjs' })
  // Yarn 2 and later never run `prepare` on install.
  const name = packageManager === 'yarn' ? 'postinstall' : 'prepare'
  // An image build often installs from package.json alone, without the script.
  const command = `${INSTALL_COMMAND} || exit 0`
  api.extendPackage(
    ({ scripts }) => {
      const own = scripts?.[name]
      if (own?.includes(INSTALL_COMMAND)) return {}
      return { scripts: { [name]: own ? `${own} && (${command})` : command } }
    },
    { forceOverwrite: true },
  )
  // A new project has no repository yet. An existing one may need no install.
  if (!api.invoking) return
  api.afterInvoke(() => {
    const advice = installHook(api.resolve('.'))
    if (advice) api.exitLog(advice, 'warn')
  })
}

const ESLINT = '^10.17.0'

const RULE_SET_PACKAGES: Record<string, Record<string, string>> = {
  standard: { '@stylistic/eslint-plugin': '^6.1.0' },
  prettier: {
    'eslint-config-prettier': '^10.2.0',
    'eslint-plugin-prettier': '^5.5.7',
    prettier: '^3.10.0',
  },
}

/** Adds ESLint, and a config for the project's framework and language unless it has one. */
function addConfig(api: GeneratorAPI, ruleSet: string, { plugins }: RootOptions): void {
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
    // A range without a number, such as `catalog:`, leaves it to the Vue plugin's answer.
    const major = /^(?:npm:vue@)?[\s~^>=v]*(\d+)/.exec(ranges.vue ?? '')?.[1]
    const vue2 = String(major ?? plugins['@tool/plugin-vue']?.vueVersion) === '2'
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

/** The Vue version is read from package.json. */
export const after: string[] = ['vue']

/** Adds ESLint, the `lint` script, and the ways to run it that were asked for. */
const generator: Generator<{ config?: string; lintOn?: string[] }> = (
  api,
  { config = 'recommended', lintOn = [] },
  rootOptions,
) => {
  api.extendPackage(({ scripts }) => ({ scripts: { lint: 'tool-service lint', ...scripts } }))
  addConfig(api, config, rootOptions)
  if (lintOn.includes('save')) api.extendPackage({ tool: { lintOnSave: true } })
  if (lintOn.includes('commit')) addCommitHook(api, rootOptions.packageManager)
}

export default generator
