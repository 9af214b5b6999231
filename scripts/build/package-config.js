import path from 'node:path'
import { forbidCycles } from './forbid-cycles.js'
import { licenceNotices } from './licence-notices.js'

/**
 * The tsdown settings that all packages share. Libraries in `devDependencies` are bundled;
 * those in `dependencies` and `peerDependencies` stay imports. So do the workspace's packages,
 * but for the private @tool/compat and @tool/internal.
 *
 * @param {import('tsdown').UserConfig} overrides
 * @returns {import('tsdown').UserConfig}
 */
export function packageConfig(overrides) {
  return {
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    fixedExtension: false,
    tsconfig: '../../tsconfig.json',
    dts: { oxc: true },
    // Some libraries have a UMD `main` whose `require` calls cannot be followed.
    inputOptions: { resolve: { mainFields: ['module', 'main'] } },
    plugins: [forbidCycles(), licenceNotices(path.resolve('dist'))],
    ...overrides,
    deps: {
      onlyBundle: false,
      neverBundle: [/^@tool\/(?!(compat|internal)\b)/],
      ...overrides.deps,
    },
  }
}
