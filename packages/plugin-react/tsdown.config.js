import { bundlerFilesConfig } from '../../scripts/build/bundler-files-config.js'
import { packageConfig } from '../../scripts/build/package-config.js'

export default [
  packageConfig({ entry: ['src/index.ts', 'src/generator.ts'] }),
  // A `raw` loader has two exports, and the engines look for both.
  ...bundlerFilesConfig(['src/bundler/*.ts']).map((config) => ({
    ...config,
    checks: { mixedExports: false },
  })),
]
