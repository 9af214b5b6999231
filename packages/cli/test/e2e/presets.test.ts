import { once } from 'node:events'
import fs from 'node:fs'
import http from 'node:http'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { commitFiles, useLocalSites } from '../../../e2e/harness/git-repository.js'
import { createSandbox, toolBin } from '../../../e2e/harness/sandbox.js'
import { KEY, openTerminal } from '../../../e2e/harness/terminal.js'

const sandbox = createSandbox()
useLocalSites(sandbox)
afterAll(sandbox.remove)
const create = (dir, preset, ...flags) => ['create', dir, '-p', preset, '--no-install', ...flags]

const REPO = 'sites/github.com/acme/preset.git'
const FILES = {
  'preset.json': '{ "plugins": { "vue": { "version": "^1.0.0" }, "router": { "prompts": true } } }',
  'prompts.js': `require('node:fs').writeFileSync(${JSON.stringify(sandbox.at('ran'))}, '')
    module.exports = [{ name: 'team', type: 'input', message: 'Which team?', default: 'web' }]`,
  'generator/index.js': `export const requires = ['rspack']
  export default (api) => {
    api.render('./template')
    api.extendPackage({ sawApp: api.tree.exists('src/App.vue') })
  }`,
  'generator/template/TEAM.md': 'first <%= options.team %>\n',
}
let first
beforeAll(async () => {
  first = await commitFiles(sandbox, REPO, FILES)
  await commitFiles(sandbox, REPO, { 'generator/template/TEAM.md': 'second <%= options.team %>\n' })
})

test("a folder's generator runs last, and its files outlive it and later commands", async () => {
  for (const [file, text] of Object.entries(FILES)) sandbox.write(`my preset/${file}`, text)
  expect(await sandbox.tool(create('folder', 'my preset', '-n'))).toMatchObject({ exitCode: 0 })
  fs.rmSync(sandbox.at('my preset'), { recursive: true })
  const cwd = sandbox.at('folder')
  expect(await sandbox.tool(['add', 'eslint', '--no-install'], { cwd })).toMatchObject({
    exitCode: 0,
  })
  expect(sandbox.read('folder/TEAM.md')).toBe('first web\n')
  expect(sandbox.readJson('folder/package.json').sawApp).toBe(true)
  expect(sandbox.readJson('folder/package.json').devDependencies).toHaveProperty([
    '@tool/plugin-rspack',
  ])
})

test('no remote code runs without consent, even in a dry run', async () => {
  fs.rmSync(sandbox.at('ran'), { force: true })
  const result = await sandbox.tool(create('no', 'acme/preset', '--dry-run'))
  expect(result).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('--yes') })
  expect(result.stdout).toMatch(/github.com\/acme\/preset.git.*plugin vue@\^1.*own generator/s)
  const terminal = openTerminal(sandbox, create('no', 'acme/preset'))
  await terminal.answer('Run its code', KEY.enter)
  expect(await terminal.exitCode).toBe(1)
  expect([sandbox.exists('ran'), sandbox.exists('no')]).toEqual([false, false])
})

test("with consent, the plugin's and the preset's questions are asked", async () => {
  const terminal = openTerminal(sandbox, create('asked', 'acme/preset', '-n'))
  await terminal.answer('Run its code', 'y', KEY.enter)
  await terminal.answer('history', KEY.enter)
  await terminal.answer('Which team?', 'shop', KEY.enter)
  expect(await terminal.exitCode).toBe(0)
  expect(sandbox.read('asked/TEAM.md')).toBe('second shop\n')
})

test("a preset's own dependencies are named for consent, and its code can import them", async () => {
  const library = await commitFiles(sandbox, 'library', {
    'package.json': '{ "name": "shout", "version": "1.0.0" }',
    'index.js': 'module.exports = (text) => text.toUpperCase()',
  })
  const dependencies = { shout: `git+file://${sandbox.at('library')}#${library}` }
  await commitFiles(sandbox, 'sites/github.com/acme/needy.git', {
    'preset.json': '{ "plugins": {} }',
    'package.json': `\uFEFF${JSON.stringify({ dependencies })}`,
    'generator.cjs': "module.exports = (api) => api.tree.write('a.txt', require('shout')('hi'))",
  })
  const result = await sandbox.tool(create('needy', 'acme/needy', '-y', '-n'))
  expect(result).toMatchObject({ exitCode: 0, stdout: expect.stringContaining('package shout@') })
  expect(sandbox.read('needy/a.txt')).toBe('HI')
  expect(sandbox.read('needy/package.json')).not.toContain('shout')
})

test('a preset from a pipe is read once', async () => {
  const script = `echo '{ "plugin": {} }' | "$0" "$1" create no -p /dev/stdin`
  const args = ['-c', script, process.execPath, toolBin]
  const { stderr } = await sandbox.run('sh', args, { reject: false })
  expect(stderr).toContain('Did you mean "plugins"?')
})

test('--clone finds an abbreviated commit, over SSH when HTTPS fails', async () => {
  fs.cpSync(sandbox.at(REPO), sandbox.at('sites/ssh/acme/private.git'), { recursive: true })
  const args = create('cloned', `acme/private#${first.slice(0, 8)}`, '-y', '-n')
  expect((await sandbox.tool(args)).stderr).toContain('--clone')
  expect(await sandbox.tool([...args, '-c'])).toMatchObject({ exitCode: 0 })
  expect(sandbox.read('cloned/TEAM.md')).toBe('first web\n')
})

test.each([
  ['a list of plugins', '{ "plugins": { "tool-plugin-x": {} } }', 'pass --yes'],
  ['a path', '{ "plugins": { "./": {} } }', 'by a path'],
])('a remote preset that is only %s is refused', async (name, preset, message) => {
  const repo = name.replaceAll(' ', '-')
  await commitFiles(sandbox, `sites/gitlab.com/acme/${repo}.git`, { 'preset.json': preset })
  const result = await sandbox.tool(create('no', `gitlab:acme/${repo}`))
  expect(result).toMatchObject({ exitCode: 2, stderr: expect.stringContaining(message) })
})

test('a server that wants a password fails an unattended run', async () => {
  const server = http.createServer((_, response) =>
    response.writeHead(401, { 'www-authenticate': 'Basic' }).end(),
  )
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  const url = `http://someone@127.0.0.1:${server.address().port}/preset.git`
  const env = { GIT_ALLOW_PROTOCOL: 'http', no_proxy: '127.0.0.1' }
  const result = await sandbox.tool(create('no', url, '-y'), { env })
  expect(result.stderr).toContain('terminal prompts disabled')
  expect(result.all).not.toContain('someone')
  expect(result.exitCode).toBe(1)
})
