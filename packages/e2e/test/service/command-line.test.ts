import { afterAll, expect, test } from 'vitest'
import { linkedProject, removeProjects } from '../../harness/linked-project.ts'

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
  const { exitCode, stderr } = await linkedProject().run(args)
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

test('only the engine in use is loaded', async () => {
  const project = linkedProject({
    engine: 'rspack',
    files: {
      'src/main.js': 'import "./a.css"',
      'src/a.css': 'a { top: 0 }',
      'spy.cjs': `process.on('exit', () => console.log(Object.keys(require.cache).join('\\n')))`,
    },
  })
  const webpackFiles = /node_modules[\\/](webpack|@swc[\\/]core|lightningcss)[\\/]/
  const loaded = async (...args) =>
    (await project.build(args, { NODE_OPTIONS: '-r ./spy.cjs' })).stdout
  expect(await loaded()).not.toMatch(webpackFiles)
  const onWebpack = await loaded('--engine', 'webpack')
  expect(onWebpack).toMatch(webpackFiles)
  expect(onWebpack).not.toContain('@rspack')
})
