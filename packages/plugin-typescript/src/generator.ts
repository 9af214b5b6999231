import type { Generator } from '@tool/generator-api'

/** Adds the compiler and its config. The frameworks write their own files in TypeScript. */
const generator: Generator = (api) => {
  const vue = api.hasPlugin('vue')
  api.extendPackage(({ scripts, dependencies, devDependencies }) => ({
    scripts: { typecheck: `${vue ? 'vue-tsc' : 'tsc'} --noEmit`, ...scripts },
    devDependencies: {
      typescript: devDependencies?.typescript ?? dependencies?.typescript ?? '~6.0.3',
      ...(vue && { 'vue-tsc': devDependencies?.['vue-tsc'] ?? '^3.4.0' }),
    },
  }))
  if (!api.tree.exists('tsconfig.json')) api.render('../template')
}

export default generator
