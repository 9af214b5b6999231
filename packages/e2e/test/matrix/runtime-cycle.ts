import { expect } from 'vitest'
import { AWKWARD_PATH } from '../../harness/linked-project.ts'
import { useRuntime } from '../../harness/runtimes.js'
import { createSandbox, runnerIn, toolBin } from '../../harness/sandbox.js'
import { expectBuildToRender, expectHotUpdate } from '../../harness/starter-app.js'
import { toPreset } from './factors.ts'

/** How Node prints a warning of any kind. */
export const NODE_WARNING = /\(node:\d+\)|(Deprecation|Experimental)Warning/

/**
 * Takes a project through its whole life on one Node and package manager. `row` names those as
 * `useRuntime` does, and the project's features as `toPreset` does.
 */
export async function runCycle(row, { onTestFinished }) {
  const sandbox = createSandbox()
  onTestFinished(sandbox.remove)
  const root = sandbox.at(AWKWARD_PATH, 'app')
  const { command, node, env } = useRuntime(sandbox, row)
  const runner = runnerIn(root, { ...sandbox.env, ...env })

  async function run(file, args, cwd = root) {
    const { exitCode, all } = await runner(file, args, { cwd, reject: false })
    expect(exitCode, `${args.join(' ')}\n${all}`).toBe(0)
    expect(all, args.join(' ')).not.toMatch(NODE_WARNING)
    return all
  }
  const tool = (...args) => run(node, [toolBin, ...args])
  const script = (name) => run(command, ['run', name])
  const hasRouter = () => sandbox.exists(`${root}/src/router`)
  async function expectToBuild() {
    await run('rm', ['-rf', 'dist'])
    await script('build')
    await expectBuildToRender(root)
  }

  const preset = toPreset({ typescript: true, eslint: 'prettier', vitest: true, ...row })
  const create = ['create', root, '-i', JSON.stringify(preset), '-m', command]
  await run(node, [toolBin, ...create], sandbox.dir)
  expect(await run('git', ['status', '--porcelain'])).toBe('')
  await expectToBuild()

  await tool('add', 'router')
  expect(hasRouter()).toBe(true)
  expect(await expectHotUpdate({ run: runner }, root)).not.toMatch(NODE_WARNING)
  await tool('remove', 'router')
  expect(hasRouter()).toBe(false)
  await tool('undo')
  expect(hasRouter()).toBe(true)

  await script('lint')
  await script('test:unit')

  await tool('eject')
  expect(sandbox.readJson(`${root}/package.json`).scripts.build).not.toContain('tool-service')
  await expectToBuild()
}
