import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { generate, memoryProject } from './project.ts'

function withTemplates(templates, generator) {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'templates (1) [a]-'))
  onTestFinished(() => fs.rmSync(dir, { recursive: true }))
  for (const [file, content] of Object.entries(templates)) {
    fs.mkdirSync(path.dirname(path.join(dir, file)), { recursive: true })
    fs.writeFileSync(path.join(dir, file), content)
  }
  return Object.assign(generator, { dir })
}

test('renders a folder', async () => {
  const png = Buffer.from([0x89, 0x50, 0, 0x3c, 0x25, 0xff])
  const templates = {
    't/_gitignore': 'dist\n',
    't/_config/__init.js': '\uFEFF<%= rootOptions.projectName %> <%= more %>\r\n',
    't/blank.js': '<% if (hasPlugin("nope")) { %>x<% } %>\n',
    't/logo.png': png,
  }
  const generator = withTemplates(templates, (api) => api.render('./t', { more: '<%= "<" %>' }))
  const { files, project } = await generate(generator)
  expect(Object.keys(files)).toEqual(['.config/_init.js', '.gitignore', 'logo.png'])
  expect(files['.config/_init.js']).toBe('app &lt;%= &#34;&lt;&#34; %&gt;\n')
  expect(project.disk.read('logo.png')).toEqual(png)
})

test('renders a map and a function', async () => {
  const generator = withTemplates({ _a: 'a' }, (api) => {
    api.render({ 'src/_b.txt': './_a' })
    api.render(async (files, render) => {
      await Promise.resolve()
      files['c.txt'] = files['src/_b.txt'] + render('<%= n %>', { n: 1 })
    })
  })
  expect((await generate(generator)).files).toEqual({ 'src/_b.txt': 'a', 'c.txt': 'a1' })
})

const TEMPLATE = 'café <%= 1 + 1 %>\nend\n'
const wide = (text) => Buffer.from(text, 'utf16le')
const rendering = (name, bytes, how) => {
  const templates = { [name]: bytes, 'outer.js': `<%- include('./${name}') %>` }
  return generate(
    withTemplates(templates, (api) => api.render({ out: how === 'included' ? 'outer.js' : name })),
  )
}

describe.each(['rendered', 'included'])('a template that is %s', (how) => {
  test.each([
    ['a mark and CRLF', `\uFEFF${TEMPLATE.replaceAll('\n', '\r\n')}`],
    ['UTF-16LE', wide(`\uFEFF${TEMPLATE}`)],
    ['unmarked UTF-16BE', wide(TEMPLATE).swap16()],
  ])('with %s equals the clean one', async (_, bytes) => {
    expect((await rendering('a.js', bytes, how)).files.out).toBe('café 2\nend\n')
  })

  test.each([
    ['a.conf', Buffer.from(TEMPLATE, 'latin1'), 'code page'],
    ['a.conf', Buffer.from('fffe000061000000', 'hex'), 'UTF-32'],
    ['a.env.txt', Buffer.concat([Buffer.from(TEMPLATE), wide('more\n')]), 'mix of encodings'],
  ])('%s in no known encoding is refused by name', async (name, bytes, cause) => {
    await expect(rendering(name, bytes, how)).rejects.toThrow(
      new RegExp(`${name} is not.*${cause}`),
    )
  })
})

test.each([
  ['a.pdf', '%PDF-1.4\n%\xe2\xe3<%\n'],
  ['a.mp3', '\xff\xfe\x01\x02'],
  ['a.bin', '\0\x01<%'],
])('%s is copied', async (name, content) => {
  const bytes = Buffer.from(content, 'latin1')
  expect((await rendering(name, bytes)).project.disk.read('out')).toEqual(bytes)
})

test.each([
  [1, 65 * 2 ** 20, 'larger than 64 MiB'],
  [5, 60 * 2 ** 20, 'more than 256 MiB'],
  [5001, 0, 'more than 5000 files'],
])('%i templates of %i bytes are refused', async (count, size, message) => {
  const generator = withTemplates({ first: '' }, (api) => api.render('.'))
  const first = path.join(generator.dir, 'first')
  fs.truncateSync(first, size)
  for (let copy = 1; copy < count; copy++) fs.linkSync(first, first + copy)
  await expect(generate(generator)).rejects.toMatchObject({
    code: 'OVER_LIMIT',
    message: expect.stringContaining(message),
  })
})

test('a broken template names its file, line and plugin', async () => {
  const generator = withTemplates({ 't/a.js': '\n<%= nope %>' }, (api) => api.render('t'))
  await expect(generate(generator)).rejects.toMatchObject({
    message: 'A template failed: nope is not defined',
    file: expect.stringMatching(/a\.js:2$/),
    plugin: 'tool-plugin-x',
  })
})

test.each([
  '../x',
  '/etc/x',
  'a/../../x',
  '..\\x',
  '.git/hooks/x',
  '.tool/ledger.json',
  'node_modules/x',
])('refuses to write %s', async (file) => {
  const generator = withTemplates({ a: 'a' }, (api) => api.render({ [file]: 'a' }))
  await expect(generate(generator)).rejects.toMatchObject({
    code: expect.stringMatching(/OUTSIDE_PROJECT|RESERVED_PATH/),
  })
})

test('postProcessFiles sees what later plugins wrote', async () => {
  const project = memoryProject({
    'tool-plugin-a': (api) =>
      api.postProcessFiles((files) => {
        for (const file of Object.keys(files)) files[file] = files[file].toUpperCase()
      }),
    'tool-plugin-b': (api) => api.tree.write('b.txt', 'b'),
  })
  await project.create('tool-plugin-a', 'tool-plugin-b')
  expect(project.sources()).toEqual({ 'b.txt': 'B' })
})

test('version checks name both versions', async () => {
  await expect(generate((api) => api.assertCliVersion(2))).rejects.toThrow(
    /needs @tool\/cli \^2.*found 1\.0\.0/,
  )
  await expect(generate((api) => api.assertCliServiceVersion('*'))).rejects.toThrow(/found none/)
  const { files } = await generate((api) => {
    api.assertCliVersion(1)
    api.tree.write('a', `${api.hasPlugin('x', '^1')} ${api.hasPlugin('x', '^2')} ${api.entryFile}`)
  })
  expect(files.a).toBe('true false src/main.js')
})
