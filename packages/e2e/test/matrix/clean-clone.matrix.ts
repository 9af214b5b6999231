import { afterAll, beforeAll } from 'vitest'
import { createSandbox } from '../../harness/sandbox.js'
import {
  cloneSources,
  describeCreatedApp,
  installTool,
  pack,
} from '../distribution/self-contained-form.ts'

// Each of these installs and builds the whole toolchain from nothing.
const sandbox = createSandbox()
let gitUrl

beforeAll(async () => {
  gitUrl = await cloneSources(sandbox, sandbox.at('clone'))
})
afterAll(sandbox.remove)

describeCreatedApp(sandbox, {
  source: 'a git URL, as a dependency',
  install: () => installTool(sandbox, 'from-git', gitUrl),
  cwd: sandbox.at('vue-webpack'),
  features: 'vue',
})

describeCreatedApp(sandbox, {
  source: 'the tarball of a clean clone',
  install: async () => installTool(sandbox, 'packed', await pack(sandbox, sandbox.at('clone'))),
  cwd: sandbox.at('react-webpack'),
  features: 'react',
})
