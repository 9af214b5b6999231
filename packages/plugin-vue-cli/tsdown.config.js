import { fileURLToPath } from 'node:url'
import { bundlerFilesConfig } from '../../scripts/build/bundler-files-config.js'
import { packageConfig } from '../../scripts/build/package-config.js'

const SHARED_UTILS = fileURLToPath(new URL('../shared-utils/src/index.ts', import.meta.url))
const STAND_IN = { outDir: 'dist/stand-ins', format: 'cjs', dts: false, minify: true }

/** What runs before the project has installed anything brings its own copy of shared-utils. */
const standalone = (overrides) =>
  packageConfig({
    alias: { '@tool/shared-utils': SHARED_UTILS },
    deps: {
      neverBundle: ['flow-parser', '@tool/generator-api', '@tool/service'],
      alwaysBundle: [/^@tool\/(compat|shared-utils)/],
    },
    ...overrides,
  })

export default [
  packageConfig({ entry: ['src/index.ts'] }),
  standalone({ entry: { generator: 'src/generator.ts', host: 'src/host/index.ts' } }),
  // Runs in threads, which are started by this file's path.
  packageConfig({ entry: ['src/sass/sass-thread.ts'], dts: false }),
  // Hosted plugins load these with `require`, and only if they use them.
  standalone({ ...STAND_IN, entry: ['src/host/stand-ins/*.ts', '!**/jscodeshift.ts'] }),
  standalone({
    ...STAND_IN,
    entry: ['src/host/stand-ins/jscodeshift.ts'],
    inputOptions: { resolve: { mainFields: ['main'] } },
  }),
  packageConfig({ entry: ['src/official/jest/jest-preset.ts'], format: 'cjs' }),
  // One call each, so that the files of both folders land in dist/ itself.
  ...bundlerFilesConfig(['src/bundler/*.ts']),
  ...bundlerFilesConfig(['src/official/bundler/*.ts']),
]
