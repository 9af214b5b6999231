import { fileURLToPath } from 'node:url'
import { licenceNotices } from './licence-notices.js'
import { packageConfig } from './package-config.js'
import { writeUsage } from './write-usage.js'

/** The CLI with the workspace's packages inlined, so that the root package has no dependencies. */
export default packageConfig({
  cwd: fileURLToPath(new URL('../../packages/cli', import.meta.url)),
  entry: ['src/index.ts', 'src/main.ts'],
  copy: ['bin/launch.cjs'],
  plugins: [licenceNotices(fileURLToPath(new URL('../../dist/cli', import.meta.url)))],
  onSuccess: writeUsage,
  outDir: '../../dist/cli',
  dts: false,
  deps: { neverBundle: [], alwaysBundle: [/^@tool\//] },
})
