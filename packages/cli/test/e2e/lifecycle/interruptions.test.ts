import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { scaled } from '../../../../shared-utils/test/random.ts'
import { folderState } from '../../../../e2e/harness/folder-state.js'
import { pluginProject } from '../../../../e2e/harness/plugin-project.js'

const BREAKER = fileURLToPath(new URL('../../../../e2e/harness/break-writes.cjs', import.meta.url))
const generator = `const fs = require('node:fs')
  module.exports = (api) => {
    api.tree.write('src/new/a.js', 'a')
    api.tree.rename('old.txt', 'moved/new.txt')
    api.injectImports(api.entryFile, "import './new/a.js'")
    api.afterInvoke(() => {
      fs.appendFileSync(api.resolve('notes.txt'), 'hook')
      fs.writeFileSync(api.resolve('by-hook.txt'), 'hook')
    })
  }`

/** A project whose npm is a shell script, so that a test decides what an install does. */
function withInstaller(script) {
  const project = pluginProject({
    'old.txt': 'old',
    'notes.txt': 'mine',
    'package-lock.json': '{}',
  })
  project.sandbox.write(
    'bin/npm',
    `#!/bin/sh\n[ "$1" = --version ] && exec echo 11.0.0\n${script}\n`,
  )
  fs.chmodSync(project.sandbox.at('bin/npm'), 0o755)
  project.sandbox.env.PATH = `${project.sandbox.at('bin')}${path.delimiter}${project.sandbox.env.PATH}`
  return { project, add: ['add', project.plugin('x', { generator })] }
}

/** Runs `args` on fresh copies of the project, broken at evenly spread points among its writes. */
async function breakEverywhere(project, args, { points, env: extra }, check) {
  const saved = project.sandbox.at('saved')
  fs.cpSync(project.root, saved, { recursive: true })
  const state = () => project.state({ records: true })
  const env = {
    NODE_OPTIONS: `--require ${JSON.stringify(BREAKER)}`,
    BREAK_IN: project.root,
    ...extra,
  }
  const before = state()
  const calls = Number(/calls: (\d+)/.exec(await project.ok(args, { env }))[1])
  const after = state()
  expect(after).not.toEqual(before)

  const outcomes = new Set()
  for (let point = 1; point <= points; point++) {
    fs.rmSync(project.root, { recursive: true })
    fs.cpSync(saved, project.root, { recursive: true })
    const at = Math.ceil((calls * point) / points)
    await check(await project.tool(args, { env: { ...env, BREAK_AT: `${at}` } }), env, point)
    const isDone = JSON.stringify(state()) === JSON.stringify(after)
    if (!isDone) expect(state(), `broken at call ${at} of ${calls}`).toEqual(before)
    outcomes.add(isDone)
  }
  return outcomes
}

test.each([
  ['add', scaled(40)],
  ['undo', scaled(15)],
])(
  'after a SIGKILL at any point of %s, the next command finds all or nothing',
  async (command, points) => {
    const { project, add } = withInstaller('echo changed > package-lock.json')
    if (command === 'undo') await project.ok(add)
    const next = ['remove', 'absent']
    const outcomes = await breakEverywhere(
      project,
      command === 'add' ? add : ['undo'],
      { points },
      async (killed, env, point) => {
        expect(killed.signal).toBe('SIGKILL')
        // Some recoveries are killed too.
        if (point % 4 === 0) await project.tool(next, { env: { ...env, BREAK_AT: `${point}` } })
        expect((await project.tool(next)).stderr).toContain('no plugin named absent')
      },
    )
    expect(outcomes).toEqual(new Set([true, false]))
  },
)

test('a full disk leaves the project as it was', async () => {
  const { project, add } = withInstaller('echo changed > package-lock.json')
  const options = { points: scaled(15), env: { BREAK_WITH: 'ENOSPC' } }
  const outcomes = await breakEverywhere(project, add, options, ({ exitCode, stderr }) => {
    if (exitCode !== 0) expect(stderr).toContain('The disk is full')
  })
  expect(outcomes).toContain(false)
})

test.each([
  [
    'a failed install',
    'echo half > package-lock.json; mkdir node_modules; echo "no luck" >&2; exit 1',
    'no luck',
  ],
  [
    'Ctrl-C during the install',
    'echo half > package-lock.json; kill -INT $PPID; exec sleep 60',
    'Cancelled',
  ],
])('%s leaves no trace of add or create', async (_, script, message) => {
  const { project, add } = withInstaller(script)
  const before = project.state({ records: true })
  for (const args of [add, ['create', '../fresh/app', '--features', 'vue']]) {
    const { exitCode, stderr } = await project.tool(args)
    expect([exitCode, stderr]).toEqual([1, expect.stringContaining(message)])
  }
  expect(project.state({ records: true })).toEqual(before)
  expect(['app/.tool', 'app/node_modules', 'fresh'].filter(project.sandbox.exists)).toEqual([])
})

test('a hook that fails is taken back with what it wrote', async () => {
  const project = pluginProject()
  const failing = `module.exports = (api) => api.afterInvoke(() => {
    require('node:fs').rmSync(api.resolve('src'), { recursive: true })
    throw new Error('hook trouble')
  })`
  const before = project.state()
  const { stderr } = await project.tool([
    'add',
    project.plugin('x', { generator: failing }),
    '--no-install',
  ])
  expect(stderr).toMatch(/hook trouble\s+plugin tool-plugin-x/)
  expect(project.state({ records: true })).toEqual(before)
})

test("recovery tells a killed hook's changes from the user's later ones", async () => {
  const project = pluginProject({ 'a.txt': 'a', 'b.txt': 'b' })
  const dying = `module.exports = (api) => api.afterInvoke(() => {
    require('node:fs').writeFileSync(api.resolve('a.txt'), 'hook')
    process.kill(process.pid, 'SIGKILL')
  })`
  await project.tool(['add', project.plugin('x', { generator: dying }), '--no-install'])
  const killedAt = Date.now()
  await expect.poll(() => Date.now() - killedAt).toBeGreaterThan(500)
  project.write('b.txt', 'mine')
  expect(await project.ok(['undo'])).toContain('was interrupted')
  expect([project.read('a.txt'), project.read('b.txt')]).toEqual(['a', 'mine'])
})

test('two commands at once take turns', async () => {
  const { project } = withInstaller('mkdir ../busy || exit 1; sleep 1; rmdir ../busy')
  const inject = (api) => api.injectImports(api.entryFile, `import '${api.id}'`)
  await Promise.all(
    ['a', 'b'].map((name) => project.ok(['add', project.plugin(name, { generator: inject })])),
  )
  expect(
    project
      .read('src/main.js')
      .match(/tool-plugin-./g)
      .sort(),
  ).toEqual(['tool-plugin-a', 'tool-plugin-b'])
})

test.each([
  ['a template path', (api) => api.tree.write('../outside/file', 'x')],
  ['a linked folder', (api) => api.tree.write('linked/new', 'x')],
  ['a linked file', (api) => api.injectImports('link.js', "import 'x'")],
  ['a deletion through a link', (api) => api.tree.rename('linked/file.js', 'here.js')],
])('%s cannot change anything outside', async (_, escaping) => {
  const project = pluginProject()
  const outside = project.sandbox.at('outside')
  project.sandbox.write('outside/file.js', 'keep()\n')
  fs.symlinkSync(outside, `${project.root}/linked`)
  fs.symlinkSync(`${outside}/file.js`, `${project.root}/link.js`)
  const states = () => [folderState(outside, { times: true }), project.state({ records: true })]
  const before = states()
  for (const flag of ['--dry-run', '--no-install']) {
    const { exitCode, stderr } = await project.tool([
      'add',
      project.plugin('x', { generator: escaping }),
      flag,
    ])
    expect([exitCode, stderr]).toEqual([1, expect.stringContaining('outside the project')])
  }
  expect(states()).toEqual(before)
})
