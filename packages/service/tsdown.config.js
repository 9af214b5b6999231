import { bundlerFilesConfig } from '../../scripts/build/bundler-files-config.js'
import { packageConfig } from '../../scripts/build/package-config.js'

export default [
  packageConfig({
    entry: [
      'src/*.ts',
      {
        main: 'src/cli/main.ts',
        'reload-hooks': 'src/config/reload-hooks.ts',
        'webpack-config': 'src/webpack-config/index.ts',
        'send-config': 'src/webpack-config/send-config.ts',
      },
    ],
  }),
  ...bundlerFilesConfig(['src/loaders/*-loader.ts', 'src/bundler-plugins/*-plugin.ts']),
  // Only the ejected form: the engines never load this file themselves.
  ...bundlerFilesConfig(['src/env/*load-env.ts']).slice(1),
]
