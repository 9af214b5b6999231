import { bundlerFilesConfig } from '../../scripts/build/bundler-files-config.js'
import { packageConfig } from '../../scripts/build/package-config.js'

export default [
  packageConfig({ entry: ['src/index.ts', 'src/generator.ts'] }),
  // A bundle of its own, as it runs before the project has installed anything.
  packageConfig({ entry: { host: 'src/host/index.ts' }, dts: false }),
  // Runs in threads, which are started by this file's path.
  packageConfig({ entry: ['src/sass/sass-thread.ts'], dts: false }),
  // Hosted plugins load these with `require`, and only if they use them.
  packageConfig({
    entry: ['src/host/stand-ins/*.ts'],
    outDir: 'dist/stand-ins',
    format: 'cjs',
    dts: false,
    minify: true,
    inputOptions: { resolve: { mainFields: ['main'] } },
    deps: { neverBundle: ['flow-parser'] },
  }),
  // One call each, so that the files of both folders land in dist/ itself.
  ...bundlerFilesConfig(['src/bundler/*.ts']),
  ...bundlerFilesConfig(['src/official/bundler/*.ts']),
]
