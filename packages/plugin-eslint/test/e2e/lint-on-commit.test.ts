import fs from 'node:fs'
import path from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { execa } from '../../../e2e/harness/libraries.js'
import { linkedProject, removeProjects } from '../../../e2e/harness/linked-project.ts'
import { created } from '../../../e2e/harness/memory-project.ts'

afterAll(removeProjects)

const SCRIPT = 'scripts/lint-staged.mjs'
const [BAD, GOOD] = ['let a = 1\n', 'const a = 1\n']
const generated = await created([])
await generated.add('eslint', { lintOn: ['commit'] })
const { prepare } = generated.manifest().scripts

/** A member of a workspace. The repository is not started yet. */
function member() {
  const app = linkedProject({
    plugins: ['eslint'],
    libraries: ['eslint'],
    folder: "repo/apps/it's $mine",
    manifest: { scripts: { prepare } },
    files: {
      [SCRIPT]: generated.read(SCRIPT),
      'eslint.config.js': `export default [{ rules: { 'prefer-const': 'error' } }]`,
      '.gitignore': 'node_modules',
    },
  })
  const top = path.resolve(app.root, '../..')
  const env = { GIT_CONFIG_GLOBAL: path.join(top, '../none'), GIT_CONFIG_NOSYSTEM: '1' }
  const identity = ['-c', 'user.name=A', '-c', 'user.email=a@example.com']
  const options = { env, reject: false, all: true }
  const git = (...args) => execa('git', [...identity, ...args], { ...options, cwd: top })
  return {
    ...app,
    env,
    git,
    hook: path.join(top, '.git/hooks/pre-commit'),
    install: () => execa(prepare, { ...options, shell: true, cwd: app.root }),
    commit: () => git('commit', '-m', 'Change'),
  }
}

test('only staged content counts, and a leftover hook stops nothing', async () => {
  const { git, write, read, install, commit, run, hook, resolve, env } = member()
  expect(await install()).toMatchObject({ exitCode: 0, all: '' })
  await git('init')
  await run(['lint'], env)
  const text = fs.readFileSync(hook, 'utf8')
  await install()
  expect(fs.readFileSync(hook, 'utf8')).toBe(text)

  write({ 'src/[é].js': BAD, '../../outside.js': BAD })
  await git('add', '.')
  write({ 'src/[é].js': GOOD })
  const refused = await commit()
  expect(refused.all).toMatch(/\[é\]\.js[^]*prefer-const[^]*1 problem/)
  expect(refused.exitCode).toBe(1)

  await git('add', '.')
  write({ 'src/[é].js': BAD, 'src/untracked.js': BAD })
  expect((await commit()).exitCode).toBe(0)
  expect(read('src/[é].js')).toBe(BAD)

  fs.rmSync(resolve(SCRIPT))
  await git('add', '.')
  expect((await commit()).exitCode).toBe(0)
  expect((await install()).exitCode).toBe(0)
})

test("the user's hook and hooks path are left alone", async () => {
  const { git, install, hook } = member()
  await git('init')
  fs.writeFileSync(hook, '#!/bin/sh\necho mine\n')
  expect((await install()).stdout).toContain('left alone')
  expect(fs.readFileSync(hook, 'utf8')).toBe('#!/bin/sh\necho mine\n')

  fs.rmSync(hook)
  await git('config', 'core.hooksPath', 'team-hooks')
  expect((await install()).stdout).toContain('left alone')
  expect((await git('config', 'core.hooksPath')).stdout).toBe('team-hooks')
  expect(fs.existsSync(path.resolve(hook, '../../../team-hooks'))).toBe(false)
})

test("the project's prepare script is kept, and remove restores it", async () => {
  const app = await created([])
  app.edit('package.json', '"serve":', '"prepare": "make",\n    "serve":')
  const before = app.sources()
  await app.add('eslint', { config: 'prettier', lintOn: ['save', 'commit'] })
  expect(app.manifest().scripts.prepare).toBe(`make && (${prepare})`)
  await app.remove('eslint')
  expect(app.sources()).toEqual(before)
})
