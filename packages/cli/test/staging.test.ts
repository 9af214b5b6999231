import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { createStaging } from '../src/plugins/staging.ts'
import { temporaryFolder } from './temporary-folder.ts'

function refuseLinks() {
  const spy = vi.spyOn(fs, 'symlinkSync').mockImplementation(() => {
    throw Object.assign(new Error('operation not supported'), { code: 'ENOTSUP' })
  })
  onTestFinished(() => spy.mockRestore())
}

// Loaded by Node itself, since Vitest has a resolver of its own.
function loaderIn(dir) {
  const file = path.join(dir, 'loader.cjs')
  fs.writeFileSync(file, 'module.exports = { require, import: (name) => import(name) }')
  return createRequire(file)(file)
}

function install(dir, name, value) {
  const at = (file) => path.join(dir, 'node_modules', name, file)
  fs.mkdirSync(at(''), { recursive: true })
  const exports = { import: './index.mjs', require: './index.cjs' }
  fs.writeFileSync(at('package.json'), JSON.stringify({ name, exports }))
  fs.writeFileSync(at('index.mjs'), `export default 'imported ${value}'`)
  fs.writeFileSync(at('index.cjs'), `module.exports = 'required ${value}'`)
}

describe.each(['with', 'without'])('code in a staged folder, on a drive %s links', (kind) => {
  function stage() {
    if (kind === 'without') refuseLinks()
    const folder = temporaryFolder()
    const root = folder.at('my app #1')
    const staging = createStaging({ root, packs: undefined, packages: { manager: 'npm' } })
    onTestFinished(staging.dispose)
    const dir = staging.folder()
    return { ...folder, root, dir, staging, load: loaderIn(dir) }
  }

  test('gets what the project installs afterwards, which outlives the folder', async () => {
    const { root, staging, load } = stage()
    install(root, 'lent', 'from the project')
    expect(load.require('lent')).toBe('required from the project')
    expect((await load.import('lent')).default).toBe('imported from the project')
    staging.dispose()
    expect(fs.readdirSync(path.join(root, 'node_modules/lent'))).toHaveLength(3)
  })

  test('prefers its own copy', async () => {
    const { root, dir, load } = stage()
    install(root, 'lent', 'from the project')
    install(dir, 'lent', 'from the stage')
    expect(load.require('lent')).toBe('required from the stage')
    expect((await load.import('lent')).default).toBe('imported from the stage')
  })

  test("gets none of the project's files, and other code none of its packages", async () => {
    const { root, cwd, write, load } = stage()
    install(root, 'lent', 'from the project')
    write('my app #1/own.mjs', '')
    await expect(load.import('./own.mjs')).rejects.toThrow('Cannot find module')
    await expect(loaderIn(cwd).import('lent')).rejects.toThrow('Cannot find package')
    expect(() => loaderIn(cwd).require('lent')).toThrow('Cannot find module')
  })
})
