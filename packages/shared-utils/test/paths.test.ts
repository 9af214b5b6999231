import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import {
  detectPackageManager,
  findPackageDir,
  findProjectRoot,
  isInside,
  missingPackagesError,
  resolveInside,
} from '../src/index.ts'
import { tempFolder } from './temp-folder.ts'

test.each([
  ['/app', true],
  ['/app/src', true],
  ['/app/..dots', true],
  ['/app-two', false],
  ['/app/../other', false],
  ['/', false],
])('isInside(/app, %s) is %s', (child, expected) => {
  expect(isInside('/app', child)).toBe(expected)
})

test('resolveInside follows links, and refuses those that leave', () => {
  const outer = tempFolder({ 'app/src/a.js': '', 'other/b.js': '' })
  const root = path.join(outer, 'app')
  const links = { alias: 'src', out: '../other', dangling: '../other/new.js', hop: 'dangling' }
  for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, path.join(root, name))

  expect(resolveInside(root, 'alias/new/c.js')).toBe(path.join(root, 'src/new/c.js'))
  for (const file of ['../other/b.js', outer, 'out/b.js', 'out/new/c.js', 'dangling', 'hop']) {
    expect(() => resolveInside(root, file), file).toThrow('leads outside the project')
  }
})

test('a dangling link that climbs out of a linked folder is seen to leave', () => {
  const outer = tempFolder({ 'app/a.js': '', 'other/deep/b.js': '' })
  const root = path.join(outer, 'app')
  fs.symlinkSync('../other/deep', path.join(root, 'out'))
  fs.symlinkSync('out/../new.js', path.join(root, 'link'))
  expect(() => resolveInside(root, 'link')).toThrow(path.join(outer, 'other/new.js'))
})

test('finds the project, and packages hoisted above it', () => {
  const root = tempFolder({
    'node_modules/@scope/lib/package.json': '{ "exports": {} }',
    'app/package.json': '{}',
    'app/src/a.js': '',
  })
  const app = path.join(root, 'app')
  expect(findProjectRoot(path.join(app, 'src'))).toBe(app)
  expect(findPackageDir('@scope/lib', app)).toBe(path.join(root, 'node_modules/@scope/lib'))
  expect(findPackageDir('not-installed', app)).toBeUndefined()
})

test.each([
  ['package-lock.json', 'npm install -D'],
  ['pnpm-lock.yaml', 'pnpm add -D'],
  ['yarn.lock', 'yarn add -D'],
  ['bun.lock', 'bun add -D'],
])('a missing package beside %s is installed with %s', async (lockfile, command) => {
  const root = tempFolder({ [lockfile]: '', 'app/package.json': '{}' })
  const error = await missingPackagesError(path.join(root, 'app'), ['sass', 'less@4'], 'Styling')
  expect(error.hint).toBe(`Run: ${command} sass less@4`)
})

test('the install command can be pasted at the root of a pnpm workspace', async () => {
  const root = tempFolder({ 'pnpm-lock.yaml': '', 'pnpm-workspace.yaml': 'packages:\n  - app\n' })
  const { hint } = await missingPackagesError(root, ['sass@>=1'], 'Sass')
  expect(hint).toBe('Run: pnpm add -D "sass@>=1" -w')
})

test('the packageManager field is read through the decoder', async () => {
  const root = tempFolder({ 'package.json': '\uFEFF{ "packageManager": "yarn@4.0.0", }' })
  expect(await detectPackageManager(root)).toBe('yarn')
})
