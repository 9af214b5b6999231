import { bundlerFilesConfig } from '../../scripts/build/bundler-files-config.js'
import { packageConfig } from '../../scripts/build/package-config.js'

export default [
  packageConfig({ entry: ['src/index.ts', 'src/generator.ts', 'src/prompts.ts'] }),
  // A loader with a `pitch` has two exports, and the engines look for both.
  ...bundlerFilesConfig(['src/bundler/*.ts']).map((config) => ({
    ...config,
    checks: { mixedExports: false },
  })),
]
