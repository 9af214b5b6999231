import { expect, test } from 'vitest'
import { assertRootPinsFollow } from '../src/changes/managed-packages.ts'
import { temporaryFolder } from './temporary-folder.ts'

const [OLD, NEW] = ['1.0.0-aa', '1.1.0-bb'].map((x) => `.tool/packs/tool-shared-utils-${x}.tgz`)
const bytes = Buffer.from('x')

test("a pack that the workspace's root pins is replaced only after its pin", () => {
  const { at, write } = temporaryFolder()
  const changes = [
    { path: OLD, before: bytes, after: null },
    { path: NEW, before: null, after: bytes },
  ]
  const pinning = (pack) => {
    const resolutions = { '@tool/shared-utils': `file:app/${pack}` }
    write('package.json', { workspaces: ['app'], resolutions })
    return () => assertRootPinsFollow(at('app'), changes)
  }
  expect(pinning(OLD)).toThrow(expect.objectContaining({ hint: expect.stringContaining(NEW) }))
  expect(pinning(NEW)).not.toThrow()
})
