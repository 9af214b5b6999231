import os from 'node:os'
import path from 'node:path'
import { expect, test } from 'vitest'
import { guardOutput } from '../src/core/output/guard-output.ts'

const root = path.join(os.tmpdir(), 'no such folder', 'app')

test.for(['/', os.homedir(), '.', '..', 'src', 'public/x', '.git', '.tool', 'node_modules'])(
  'refuses %s',
  (folder) => {
    expect(() => guardOutput(path.resolve(root, folder), root)).toThrow('output folder cannot be')
  },
)

test.for(['dist', 'src-built', '..dots', '../server/static'])('allows %s', (folder) => {
  expect(() => guardOutput(path.resolve(root, folder), root)).not.toThrow()
})
