import { expect, test } from 'vitest'
import { memoryProject } from './project.ts'

test.each([
  ['transformed', (token) => `use('${btoa(token)}')\n`, btoa('hunter2')],
  ['on a line that the user edits', (token) => `use('${token}')\n`, 'hunter2'],
])('a password %s stays out of what is committed', async (_, line, secret) => {
  const login = (api, { token }) => api.tree.write('auth.js', line(token))
  const project = memoryProject({
    login: Object.assign(login, { secrets: ['token'] }),
    more: (api) => api.injectImports('auth.js', "import 'more'"),
  })
  await project.add('login', { token: 'hunter2' })
  project.edit('auth.js', 'use', 'mine')
  await project.add('more')
  expect(project.read('auth.js')).toBe(`import 'more'\nmine('${secret}')\n`)
  const committed = Object.entries(project.records()).filter(([file]) => !file.includes('/local/'))
  expect(JSON.stringify(committed)).not.toContain(secret)
})

test('a password in a UTF-16 file is no edit, and goes with its plugin', async () => {
  const login = (api, { token }) =>
    api.tree.write('a.ini', `${api.tree.read('a.ini')}key=${token}\n`)
  const original = Buffer.from('\uFEFFa=1\r\n', 'utf16le')
  const plugins = { login: Object.assign(login, { secrets: ['token'] }) }
  const project = memoryProject(plugins, { 'a.ini': original })
  await project.add('login', { token: 'hunter2' })
  expect(project.disk.read('a.ini').toString('utf16le')).toBe('\uFEFFa=1\r\nkey=hunter2\r\n')
  await project.remove('login')
  expect(project.disk.read('a.ini')).toEqual(original)
})
