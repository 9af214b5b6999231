import { bundlerFilesConfig } from '../../scripts/build/bundler-files-config.js'
import { packageConfig } from '../../scripts/build/package-config.js'

export default [
  packageConfig({ entry: ['src/index.ts', 'src/generator.ts', 'src/ui.ts'] }),
  ...bundlerFilesConfig(['src/bundler/*.ts']),
]
