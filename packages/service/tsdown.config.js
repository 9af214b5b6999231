import fs from 'node:fs'
import path from 'node:path'
import { bundlerFilesConfig } from '../../scripts/build/bundler-files-config.js'
import { packageConfig } from '../../scripts/build/package-config.js'

// Loaders and bundler plugins lie beside their feature. In dist/, configs name them by kind.
const BUNDLER_FILE = /-(loader|plugin)\.ts$/
const bundlerFiles = fs
  .readdirSync('src/features', { recursive: true })
  .filter((file) => BUNDLER_FILE.test(file))
  .map((file) => path.join('src/features', file))
const distName = (file) =>
  `${file.endsWith('-loader.ts') ? 'loaders' : 'bundler-plugins'}/${path.basename(file, '.ts')}`
const [forEngines, ...forEjecting] = bundlerFilesConfig(
  bundlerFiles.map((file) => `${path.dirname(file)}/*${path.basename(file)}`),
)

export default [
  packageConfig({
    entry: [
      'src/*.ts',
      {
        main: 'src/bin/main.ts',
        'reload-hooks': 'src/core/user-files/reload-hooks.ts',
        'webpack-config': 'src/bin/webpack-config/index.ts',
        'send-config': 'src/bin/webpack-config/send-config.ts',
      },
    ],
  }),
  { ...forEngines, entry: Object.fromEntries(bundlerFiles.map((file) => [distName(file), file])) },
  ...forEjecting,
  // Only the ejected form: the engines never load this file themselves.
  ...bundlerFilesConfig(['src/commands/eject/*load-env.ts']).slice(1),
]
