import fs from 'node:fs'
import { afterEach, beforeEach, describe, expect, test } from 'vitest'
import { createSandbox } from '../../../e2e/harness/sandbox.js'

let sandbox
beforeEach(() => void (sandbox = createSandbox()))
afterEach(() => sandbox.remove())

const create = (args, options) =>
  sandbox.tool(['create', ...args, '--no-install'], { reject: true, ...options })
const git = async (dir, ...args) =>
  (await sandbox.run('git', args, { cwd: sandbox.at(dir) })).stdout
const pluginsOf = (dir) =>
  Object.keys(sandbox.readJson(`${dir}/package.json`).devDependencies)
    .flatMap((name) => /^@tool\/plugin-(.*)/.exec(name)?.[1] ?? [])
    .sort()

describe('presets', () => {
  const hashRouter = { plugins: { vue: {}, '@tool/plugin-router': { history: false } } }

  test.each([
    [[], ['eslint', 'rspack', 'typescript', 'vue']],
    [
      ['-p', 'react'],
      ['eslint', 'react', 'rspack', 'typescript'],
    ],
    [
      ['--features', 'react', '--features', 'rspack,router'],
      ['react', 'router', 'rspack'],
    ],
    [['--features', ''], []],
  ])('%j gives the plugins %j', async (args, plugins) => {
    await create(['app', ...args])
    expect(pluginsOf('app')).toEqual(plugins)
  })

  test('a saved, an inline and a UTF-16 file preset give the same project', async () => {
    sandbox.write('toolrc', JSON.stringify({ presets: { mine: hashRouter } }))
    sandbox.write('p.json', Buffer.from(`\uFEFF${JSON.stringify(hashRouter)}\r\n`, 'utf16le'))
    await create(['saved/app', '-p', 'mine'])
    await create(['inline/app', '--inlinePreset', JSON.stringify(hashRouter)])
    await create(['file/app', '-p', 'p.json', '--packageManager', 'npm'])
    const tree = (dir) => git(`${dir}/app`, 'ls-tree', '-r', 'HEAD', 'src', 'package.json')
    expect(await git('saved/app', 'grep', 'createWebHashHistory')).toContain('src/router')
    expect(await tree('inline')).toBe(await tree('saved'))
    expect(await tree('file')).toBe(await tree('saved'))
  })

  test('--bare leaves out the starter content', async () => {
    await create(['app', '--features', 'vue', '--bare'])
    await expect(git('app', 'grep', '<button', 'src')).rejects.toMatchObject({ exitCode: 1 })
  })
})

describe('output', () => {
  test('the next steps can be pasted into a shell', async () => {
    const { stdout } = await create(["it's (old)/app", '-d'])
    expect(stdout).toContain(`  cd 'it'\\''s (old)/app'\n  npm install\n  npm run serve`)
    expect((await create(['quiet', '-d', '--skipGetStarted'])).stdout).not.toContain('Get started')
  })

  test("with --json, a plugin's own output goes to standard error", async () => {
    sandbox.write('loud/package.json', '{ "name": "tool-plugin-loud", "version": "1.0.0" }')
    sandbox.write('loud/generator.js', 'module.exports = () => console.log("from the plugin")')
    const { stdout, stderr } = await create(['app', '--json', '-i', '{"plugins":{"./loud":{}}}'])
    expect(JSON.parse(stdout).plugins).toContain('tool-plugin-loud')
    expect(stderr).toContain('from the plugin')
  })

  test('--dry-run lists what the real run writes, and writes nothing', async () => {
    const changes = async (...args) => {
      const result = JSON.parse((await create(['app', '-d', '--json', ...args])).stdout)
      return result.changes.map(({ path }) => path)
    }
    const planned = await changes('--dry-run')
    expect(sandbox.exists('app')).toBe(false)
    expect(planned).toContain('src/App.vue')
    expect(await changes()).toEqual(planned)
  })
})

describe('a folder that has files', () => {
  const manifest = '{ "name": "mine", "scripts": { "deploy": "./deploy" } }\n'
  let cwd
  beforeEach(() => {
    cwd = sandbox.at('My 项目 [1]')
    sandbox.write(`${cwd}/package.json`, manifest)
    sandbox.write(`${cwd}/.env`, 'SECRET=1\n')
  })

  test('stays as it is, and the collisions and flags are named', async () => {
    const { exitCode, stderr } = await create(['.', '--yes'], { cwd, reject: false })
    for (const text of ['package.json', '--merge', '--force']) expect(stderr).toContain(text)
    expect(exitCode).not.toBe(0)
    expect(fs.readdirSync(cwd).sort()).toEqual(['.env', 'package.json'])
    expect(sandbox.read(`${cwd}/package.json`)).toBe(manifest)
  })

  test('--force replaces only what collides, and commits only what it wrote', async () => {
    const { stdout } = await create(['.', '-d', '--force'], { cwd })
    expect(stdout).not.toContain('cd ')
    expect(sandbox.readJson(`${cwd}/package.json`).name).toBe('my-1')
    expect(sandbox.read(`${cwd}/.env`)).toBe('SECRET=1\n')
    expect((await git('My 项目 [1]', 'ls-files')).split('\n')).not.toContain('.env')
  })

  test('--merge keeps what was in package.json', async () => {
    await create(['.', '-d', '--merge'], { cwd })
    const { scripts } = sandbox.readJson(`${cwd}/package.json`)
    expect(scripts).toMatchObject({ deploy: './deploy', build: 'tool-service build' })
  })
})

describe('git', () => {
  test('makes one commit that holds the whole project, with the given message', async () => {
    await create(['app', '-d', '-g', '$(date) "first"'])
    expect(await git('app', 'log', '--format=%s')).toBe('$(date) "first"')
    expect(await git('app', 'status', '--porcelain')).toBe('')
    expect(await git('app', 'ls-files', '.tool/packs')).toContain('.tgz')
  })

  test('starts no repository with -n, or inside another unless -g asks for it', async () => {
    await create(['plain', '-d', '-n'])
    await git('.', 'init', 'outer')
    await create(['outer/inside', '-d'])
    await create(['outer/forced', '-d', '-g'])
    const hasRepository = (dir) => sandbox.exists(`${dir}/.git`)
    expect(['plain', 'outer/inside', 'outer/forced'].filter(hasRepository)).toEqual([
      'outer/forced',
    ])
    expect(await git('outer', 'ls-files')).toBe('')
  })

  test("-g in an existing repository leaves the user's staged work out of the commit", async () => {
    sandbox.write('app/draft.txt', 'unfinished')
    await git('app', 'init')
    await git('app', 'add', 'draft.txt')
    await create(['app', '-d', '--merge', '-g'])
    expect(await git('app', 'status', '--porcelain')).toBe('A  draft.txt')
  })

  test('a missing identity is a warning', async () => {
    sandbox.write('gitconfig', '[user]\nuseConfigOnly = true\n')
    const { stdout, stderr } = await create(['app', '-d', '--json'])
    expect(stderr).toContain('git does not know who you are')
    expect(JSON.parse(stdout).git).toBe('initialized')
  })
})
