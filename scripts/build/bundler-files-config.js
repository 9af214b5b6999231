import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { packageConfig } from './package-config.js'

const SHARED_UTILS = fileURLToPath(
  new URL('../../packages/shared-utils/src/index.ts', import.meta.url),
)

/**
 * The tsdown settings for the loaders and bundler plugins that go into the chain by path. The
 * engines and webpack-chain load them with `require`. Each is built a second time as one readable
 * module that imports no `@tool/*` package, which `tool eject` copies into a project.
 *
 * @param {string[]} entry patterns of the form `folder/*suffix`
 * @returns {import('tsdown').UserConfig[]}
 */
export function bundlerFilesConfig(entry) {
  const files = entry.flatMap((pattern) => {
    const [dir, suffix] = pattern.split('*')
    const names = fs.readdirSync(dir).filter((name) => name.endsWith(suffix))
    return names.map((name) => path.join(dir, name))
  })
  const ejected = (file) =>
    packageConfig({
      entry: [file],
      outDir: 'dist/eject',
      fixedExtension: true,
      dts: false,
      alias: { '@tool/shared-utils': SHARED_UTILS },
      treeshake: { moduleSideEffects: false },
      deps: { neverBundle: [/^(?!@tool\/|[./\0]|[A-Za-z]:\\)/], alwaysBundle: [/^@tool\//] },
    })
  return [packageConfig({ entry, format: 'cjs', dts: false }), ...files.map(ejected)]
}
