import { packageConfig } from '../../scripts/build/package-config.js'

export default [
  packageConfig({
    entry: ['src/*.ts', { main: 'src/cli/main.ts', 'reload-hooks': 'src/config/reload-hooks.ts' }],
  }),
  // The engines and webpack-chain load these by path, with `require`.
  packageConfig({
    entry: ['src/loaders/*-loader.ts', 'src/bundler-plugins/*-plugin.ts'],
    format: 'cjs',
    dts: false,
  }),
]
