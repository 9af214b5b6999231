import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { cleanOutput, scanOutput } from '../src/commands/build/clean-output.ts'
import { writeFiles } from '../src/core/output/write-files.ts'

let root, dist
const at = (name) => path.join(dist, name)
const busy = () => {
  throw Object.assign(new Error('resource busy or locked'), { code: 'EBUSY' })
}

beforeEach(() => {
  root = fs.mkdtempSync(path.join(os.tmpdir(), 'tool-output-'))
  fs.mkdirSync((dist = path.join(root, 'dist')))
  fs.writeFileSync(at('Old.png'), 'old')
})

afterEach(() => {
  vi.restoreAllMocks()
  fs.rmSync(root, { recursive: true })
})

function clean(written) {
  const record = { sizes: {}, folders: {} }
  return cleanOutput(scanOutput(dist, root, record), { root, record, written, spared: [] })
}

test('a file that the build names in another case is not stale', () => {
  // Where case counts, a hard link makes two names for one file.
  if (!fs.existsSync(at('old.png'))) fs.linkSync(at('Old.png'), at('old.png'))
  const removal = vi.spyOn(fs, 'rmSync')
  clean([at('old.png')])
  expect(removal).not.toHaveBeenCalled()
  expect(fs.readdirSync(dist)).toContain('old.png')
})

test('a stale file that a program holds open does not fail the build', () => {
  vi.spyOn(fs, 'rmSync').mockImplementation(busy)
  expect(clean([])).toContain('Old.png is stale, but is in use')
})

test('a file that cannot be replaced is named, and no temporary one stays', () => {
  vi.spyOn(fs, 'renameSync').mockImplementation(busy)
  const files = new Map(['Old.png', 'index.html'].map((name) => [at(name), Buffer.from('new')]))
  expect(() => writeFiles(files)).toThrow('Old.png cannot be replaced (EBUSY)')
  expect(fs.readdirSync(dist)).toEqual(['Old.png'])
})
