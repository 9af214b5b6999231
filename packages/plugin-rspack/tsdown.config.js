import { packageConfig } from '../../scripts/build/package-config.js'

export default [
  packageConfig({ entry: ['src/index.ts', 'src/generator.ts'] }),
  // webpack-chain loads these by path, with `require`.
  packageConfig({
    entry: ['src/minimizers/*.ts'],
    outDir: 'dist/minimizers',
    format: 'cjs',
    dts: false,
  }),
]
