import fs from 'node:fs'
import { afterAll, describe, expect, test } from 'vitest'
import { ENGINES, linkedProject, removeProjects } from '../../../e2e/harness/linked-project.ts'
import { runInProcess } from './in-process.ts'

afterAll(removeProjects)

const main = { 'src/main.js': 'console.log("first")' }
const snapshot = (project, dir = 'dist') =>
  Object.fromEntries(project.list(dir).map((file) => [file, project.read(`${dir}/${file}`)]))

test.for(['.', '..', 'src', 'public', 'src/out', 'link', 'package.json'])(
  '%s is refused as outputDir and as --dest, on both engines',
  async (folder) => {
    const files = { ...main, 'public/a.txt': '', 'bad.json': { outputDir: folder } }
    const project = linkedProject({ engine: 'rspack', files })
    fs.symlinkSync('src', project.resolve('link'))
    const before = fs.readdirSync(project.root)
    for (const flag of [`--dest=${folder}`, `--config=${project.resolve('bad.json')}`]) {
      for (const engine of ENGINES) {
        const result = await runInProcess(project, ['build', flag, '--engine', engine])
        expect(result).toEqual({ exitCode: 1, stderr: expect.stringMatching('folder cannot be') })
      }
    }
    expect(fs.readdirSync(project.root)).toEqual(before)
    expect(['src', 'public'].flatMap((dir) => project.list(dir))).toEqual(['main.js', 'a.txt'])
  },
)

test('the guard also holds for a path that a config function sets', async () => {
  const config =
    'export default { configureWebpack: { output: { path: process.cwd(), clean: true } } }'
  const project = linkedProject({ files: { ...main, 'tool.config.js': config } })
  expect((await project.run(['build'])).stderr).toContain('it holds the project')
})

describe.for(ENGINES)('%s', (engine) => {
  test('--dry-run compiles, and neither writes nor lets a plugin act on the output', async () => {
    const config = `export default { configureWebpack: { plugins: [({ hooks }) => {
      hooks.afterEmit.tap('upload', () => console.log('uploaded'))
    }] } }`
    const files = { ...main, 'dist/old.js': 'old', 'tool.config.js': config }
    const project = linkedProject({ engine, files })
    expect((await project.build(['--dry-run'])).all).not.toContain('uploaded')
    project.write({ 'src/main.js': 'import "./absent.js"' })
    const { exitCode, stderr } = await project.run(['build', '--dry-run'])
    expect([exitCode, stderr]).toEqual([1, expect.stringContaining('absent.js')])
    expect(snapshot(project)).toEqual({ 'old.js': 'old' })
  })

  test('a failed build keeps the old output; a good one removes only what is stale', async () => {
    const project = linkedProject({
      engine,
      files: {
        ...main,
        'dist/.git/HEAD': 'ref',
        'dist/old/stale.js': '',
        'kept/file.txt': 'kept',
        'tool.config.js': `export default { plugins: [function veto({ onHook }) {
          onHook('beforeEmit', () => { if (process.env.VETO) throw new Error('Not today.') })
        }] }`,
      },
    })
    fs.symlinkSync('../kept', project.resolve('dist/link'))
    const { ino } = fs.statSync(project.resolve('dist'))
    await project.build()
    const before = snapshot(project)
    expect(Object.keys(before)).toEqual([
      '.git/HEAD',
      'index.html',
      expect.stringMatching(/^js\/app/),
    ])
    expect(project.exists('dist/old')).toBe(false)
    expect(project.read('kept/file.txt')).toBe('kept')

    project.write({ 'src/main.js': 'import "./missing"' })
    expect((await project.run(['build', '--mode', 'development'])).exitCode).toBe(1)
    expect(snapshot(project)).toEqual(before)

    const noise = Array.from({ length: 120_000 }, (_, index) => index).join('')
    project.write({ 'src/main.js': `console.log("${noise}")` })
    const vetoed = await project.run(['build'], { VETO: '1' })
    expect(vetoed.stderr).toMatch(/error Not today\.\n +plugin inline:veto/)
    expect(snapshot(project)).toEqual(before)

    const { stdout, stderr } = await project.build()
    expect(project.list('dist/js')).toHaveLength(1)
    expect(fs.statSync(project.resolve('dist')).ino).toBe(ino)
    expect(stdout).toMatch(/dist\/js\/app\.\w{8}\.js +6\d\d\.\d kB +[\d.]+ kB +\+[\d.]+ kB/)
    expect(stdout).toContain('Host it at the root of a domain')
    expect(stderr).toContain('larger than 500 kB')
  })

  test("a folder that holds someone else's files loses only earlier output", async () => {
    const project = linkedProject({
      engine,
      files: { ...main, 'docs/guide.md': 'mine', '../outside/notes.txt': 'mine' },
    })
    await project.build(['--dest', 'docs'])
    project.write({ 'src/main.js': 'console.log("second")' })
    const { stderr } = await project.build(['--dest', 'docs'])
    expect(stderr).toContain('such as docs/guide.md. They were kept.')
    expect(project.list('docs')).toEqual(['guide.md', 'index.html', expect.stringMatching(/^js/)])

    fs.symlinkSync('../outside', project.resolve('dist'))
    expect((await project.build()).stderr).toContain('outside the project')
    expect(project.read('../outside/notes.txt')).toBe('mine')
  })

  test('a folder that holds imported code is refused', async () => {
    const files = { 'src/main.js': 'import "../dist/lib.js"', 'dist/lib.js': 'console.log(1)' }
    const project = linkedProject({ engine, files })
    expect((await project.run(['build'])).stderr).toContain('it holds the source file dist/lib.js')
    expect(project.list()).toEqual(['lib.js'])
  })

  test('tasks build together, fail together and never clean each other', async () => {
    const project = linkedProject({
      engine,
      files: {
        ...main,
        'src/server.js': 'console.log(WHERE)',
        'tool.config.js': `export default { plugins: [(api) => {
          api.registerTask('node', (config) => {
            config.mode('production').target('node').entry('server').add('./src/server.js')
            config.output.path(api.resolve('dist/node'))
          })
          api.chainWebpack('node', (config) => {
            config.plugin('where').use(api.bundler.DefinePlugin, [{ WHERE: '"on the server"' }])
          })
        }] }`,
      },
    })
    await project.build()
    const before = snapshot(project)
    expect(before['node/server.js']).toContain('on the server')
    await project.build(['--task', 'app'])
    expect(snapshot(project)).toEqual(before)

    project.write({ 'src/main.js': 'console.log("second")', 'src/server.js': 'const = 1' })
    const { exitCode, stderr } = await project.run(['build'])
    expect(stderr).toContain('src/server.js')
    expect(exitCode).toBe(1)
    expect(snapshot(project)).toEqual(before)
  })
})
