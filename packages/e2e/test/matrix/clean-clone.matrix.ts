import { afterAll, beforeAll, expect, test } from 'vitest'
import { useRuntime } from '../../harness/runtimes.js'
import { createSandbox } from '../../harness/sandbox.js'
import { expectBuildToRender } from '../../harness/starter-app.js'
import {
  cloneSources,
  describeCreatedApp,
  installTool,
  pack,
} from '../distribution/self-contained-form.ts'
import { NODE_WARNING } from './runtime-cycle.ts'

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

test("the README's first command works on Node 26 with npm 12, with empty caches", async () => {
  const runtime = useRuntime(sandbox, { node: 26, manager: 'npm', version: 12 })
  const caches = ['npm_config_cache', 'XDG_CACHE_HOME', 'XDG_DATA_HOME']
  const env = { ...runtime.env, ...Object.fromEntries(caches.map((x) => [x, sandbox.at(x)])) }
  await sandbox.run('git', ['clone', 'clone', 'readme'])
  const [, command] = /```sh\n(.+)/.exec(sandbox.read('readme/README.md'))

  const created = await sandbox.run('sh', ['-c', command], { cwd: sandbox.at('readme'), env })
  const built = await sandbox.run('npm', ['run', 'build'], { cwd: sandbox.at('my-app'), env })
  expect(created.all + built.all).not.toMatch(NODE_WARNING)
  await expectBuildToRender(sandbox.at('my-app'))
})
