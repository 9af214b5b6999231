import path from 'node:path'
import { afterAll, describe, expect, test } from 'vitest'
import { ENGINES, linkedProject, removeProjects } from '../../../../e2e/harness/linked-project.ts'

afterAll(removeProjects)

const BREAK_WRITES = path.resolve(import.meta.dirname, '../../../../e2e/harness/break-writes.cjs')
const snapshot = (project) => project.list().map((file) => [file, project.read(`dist/${file}`)])
const scripts = (project) => project.list('dist/js').map((file) => project.read(`dist/js/${file}`))

describe.for(ENGINES)('%s', (engine) => {
  test('--watch writes only good builds, prunes, follows the config and stops', async () => {
    const project = linkedProject({
      engine,
      plugins: ['typescript'],
      libraries: ['typescript'],
      files: {
        'tsconfig.json': { compilerOptions: { lib: ['es5'], types: [] }, include: ['src'] },
        'src/main.ts': 'import type { Word } from "./word"; throw "first" satisfies Word',
        'src/word.ts': 'export type Word = string',
      },
    })
    const child = project.run(['build', '--watch'])
    let output = ''
    child.all.on('data', (chunk) => (output += chunk))
    async function after(edit, expected) {
      output = ''
      edit()
      await expect.poll(() => output, { timeout: 60_000 }).toMatch(expected)
    }
    await after(() => {}, /Built dist.*Watching/s)
    const good = snapshot(project)

    const editMain = (from, to) => () => project.editFile('src/main.ts', from, to)
    const editType = (from, to) => () => project.editFile('src/word.ts', from, to)
    await after(editMain('"first"', '"second" +'), /main\.ts.*last good output stays/s)
    await after(editMain('"second" +', '12345'), /TS1360.*Watching/s)
    expect(snapshot(project)).toEqual(good)

    await after(editType('string', 'number'), 'Rebuilt dist')
    expect(scripts(project)).toEqual([expect.stringContaining('12345')])

    await after(() => project.write({ 'tool.config.json': { assetsDir: 'a' } }), /Restart.*Built/s)
    expect(project.list()).toEqual([expect.stringMatching(/^a\/js\/app/), 'index.html'])

    child.kill('SIGINT')
    expect((await child).exitCode).toBe(0)
  })

  test('a full disk leaves the old output as it was', async () => {
    const project = linkedProject({
      engine,
      files: { 'src/main.js': 'throw "first"', 'public/a.txt': 'first' },
    })
    await project.build()
    const before = snapshot(project)
    project.write({ 'src/main.js': 'throw "second"', 'public/a.txt': '2', 'public/new/b.txt': '' })
    // The last of four files, with one call for each file and one for its folder.
    const { exitCode, stderr } = await project.run(['build'], {
      NODE_OPTIONS: `--require ${JSON.stringify(BREAK_WRITES)}`,
      BREAK_IN: project.resolve('dist'),
      BREAK_AT: '8',
      BREAK_WITH: 'ENOSPC',
    })
    expect([exitCode, stderr]).toEqual([1, expect.stringContaining('the disk is full')])
    expect([snapshot(project), project.exists('dist/new')]).toEqual([before, false])
  })
})
