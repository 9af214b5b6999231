import { afterAll, expect, test } from 'vitest'
import { linkedProject, removeProjects } from '../../../e2e/harness/linked-project.ts'
import { runInProcess } from './in-process.ts'

afterAll(removeProjects)

test.for([
  [['biuld'], 'Did you mean "build"?'],
  [['build', '--dets', 'x'], 'Did you mean "--dest"?'],
  [['build', '--dest'], '--dest needs a value'],
  [['build', 'src/app.js'], 'does not take the argument'],
  [['build', '--task', 'nope'], 'no task named "nope"'],
  [['build', '--engine', 'webpak'], 'Did you mean "webpack"?'],
  [['build', '--mode', '../x'], 'cannot be the name of a mode'],
  [['build', '--config', 'nope.js'], 'nope.js does not exist'],
])('%j is wrong usage', async ([args, message]) => {
  const { exitCode, stderr } = await runInProcess(linkedProject(), args)
  expect(stderr).toContain(message)
  expect(exitCode).toBe(2)
})

test('help works in a project whose config is broken', async () => {
  const project = linkedProject({ files: { 'tool.config.js': 'throw new Error("broken")' } })
  for (const args of [['--help'], ['build', '--help']]) {
    const { exitCode, stdout } = await project.run(args)
    expect([exitCode, stdout]).toEqual([0, expect.stringContaining('Build for production')])
  }
})

test('an old Node gets a message', async () => {
  const files = {
    'old.cjs': 'Object.defineProperty(process.versions, "node", { value: "18.20.0" })',
  }
  const result = await linkedProject({ files }).run(['build'], { NODE_OPTIONS: '-r ./old.cjs' })
  expect([result.exitCode, result.stderr]).toEqual([1, expect.stringContaining('needs Node 20.19')])
})
