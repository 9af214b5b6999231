import { fileURLToPath } from 'node:url'
import { packageConfig } from './package-config.js'

/** The CLI with the workspace's packages inlined, so that the root package has no dependencies. */
export default packageConfig({
  cwd: fileURLToPath(new URL('../../packages/cli', import.meta.url)),
  entry: { main: 'src/main.ts', 'check-node': 'bin/check-node.js' },
  outDir: '../../dist/cli',
  dts: false,
  deps: { neverBundle: [], alwaysBundle: [/^@tool\//] },
})
