import type { Generator } from '@tool/generator-api'

const CONFIG_FILES = [
  ...['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map((extension) => `eslint.config.${extension}`),
  ...['', '.js', '.cjs', '.json', '.yaml', '.yml'].map((extension) => `.eslintrc${extension}`),
]

/** Adds ESLint with a flat config for the project's framework and language, unless it has one. */
const generator: Generator = (api) => {
  const ts = api.hasPlugin('typescript')
  const vue = api.hasPlugin('vue')
  const react = api.hasPlugin('react')

  api.extendPackage(({ scripts, type, eslintConfig, ...manifest }) => {
    const base = { scripts: { lint: 'tool-service lint', ...scripts } }
    const eslint = '^10.17.0'
    if (eslintConfig || CONFIG_FILES.some(api.tree.exists)) {
      // The project's config was written for the ESLint that it has.
      const own = manifest.devDependencies?.eslint ?? manifest.dependencies?.eslint
      return { ...base, devDependencies: { eslint: own ?? eslint } }
    }

    const target = type === 'module' ? 'eslint.config.js' : 'eslint.config.mjs'
    api.render({ [target]: '../template/eslint.config.js.ejs' }, { ts, vue, react })
    const devDependencies = {
      eslint,
      '@eslint/js': '^10.0.0',
      globals: '^17.0.0',
      ...(ts && { 'typescript-eslint': '^8.76.0' }),
      ...(vue && { 'eslint-plugin-vue': '^10.13.0', 'vue-eslint-parser': '^10.4.2' }),
      ...(react && { 'eslint-plugin-react-hooks': '^7.1.0' }),
    }
    return { ...base, devDependencies }
  })
}

export default generator
