import { packageConfig } from '../../scripts/build/package-config.js'

export default [packageConfig({ entry: ['src/index.ts', 'src/generator.ts'] })]
