import { packageConfig } from '../../scripts/build/package-config.js'

export default [
  packageConfig({ entry: ['src/index.ts', 'src/generator.ts'] }),
  // The engines and webpack-chain load these by path, with `require`.
  packageConfig({ entry: ['src/bundler/*.ts'], format: 'cjs', dts: false }),
]
