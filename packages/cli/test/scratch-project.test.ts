import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { makeScratchProject } from '../src/system/package-managers/scratch-project.ts'
import { temporaryFolder } from './temporary-folder.ts'

function scratchOf(manager, files) {
  const { at, write } = temporaryFolder()
  for (const [file, content] of Object.entries(files)) write(`mono/${file}`, content)
  fs.mkdirSync(at('scratch'))
  const dir = makeScratchProject(at('scratch'), manager, at('mono/app'))
  return { at, read: (file) => fs.readFileSync(path.join(dir, file), 'utf8') }
}

test("npm gets the workspace's settings, with paths that still lead somewhere", () => {
  const { at, read } = scratchOf('npm', {
    'package.json': { workspaces: ['app'] },
    '.npmrc': '\uFEFFcafile = "certs/ca.pem"\r\ncafile=${CA}\r\ncafile=~/ca.pem\r\n',
    'app/.npmrc': 'registry=https://ignored.test/',
  })
  const absolute = JSON.stringify(at('mono/certs/ca.pem'))
  expect(read('.npmrc')).toBe(`cafile = ${absolute}\r\ncafile=\${CA}\r\ncafile=~/ca.pem\r\n`)
})

test('pnpm gets the registries of pnpm-workspace.yaml, whatever its code page', () => {
  const registries = "registries: { default: 'https://a.test/', '@acme': 'https://b.test/' }"
  const { read } = scratchOf('pnpm', {
    'pnpm-workspace.yaml': Buffer.from(`# Café\r\npackages: [app]\r\n${registries}`, 'latin1'),
  })
  expect(read('.npmrc').trim()).toBe('registry=https://a.test/\n@acme:registry=https://b.test/')
})
