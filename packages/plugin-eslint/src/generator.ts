import type { Generator } from '@tool/generator-api'

const generator: Generator = (api) => {
  api.extendPackage({
    scripts: { lint: 'tool-service lint' },
    devDependencies: { eslint: '^10.17.0' },
  })
}

export default generator
