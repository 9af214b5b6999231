import type { Generator } from '@tool/generator-api'

const generator: Generator = (api) => {
  api.extendPackage({ devDependencies: { typescript: '~6.0.3' } })
}

export default generator
