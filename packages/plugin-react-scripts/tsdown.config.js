import { bundlerFilesConfig } from '../../scripts/build/bundler-files-config.js'
import { packageConfig } from '../../scripts/build/package-config.js'

export default [
  packageConfig({ entry: ['src/index.ts', 'src/generator.ts'] }),
  packageConfig({
    entry: { '*': 'src/jest-files/*.ts', 'type-worker': 'src/types/type-worker.ts' },
    format: 'cjs',
    dts: false,
  }),
  ...bundlerFilesConfig(['src/bundler/*.ts']),
]
