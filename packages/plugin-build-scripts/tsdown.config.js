import { packageConfig } from '../../scripts/build/package-config.js'

export default [
  packageConfig({ entry: ['src/index.ts', 'src/generator.ts'] }),
  // The engines load these by path, with `require`.
  packageConfig({ entry: ['src/loaders/*.ts'], outDir: 'dist/loaders', format: 'cjs', dts: false }),
]
