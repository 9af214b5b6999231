import { afterAll, describe, expect, test } from 'vitest'
import { ENGINES, linkedProject, removeProjects } from '../../../../e2e/harness/linked-project.ts'

afterAll(removeProjects)

type Project = ReturnType<typeof linkedProject>

const SLOTS = 'node_modules/.cache/tool/modules'

const loader = (name: string) => `module.exports = function (text) {
  console.log('ran ${name}')
  return 'export default ' + JSON.stringify(text)
}`

const loadersRun = async (project: Project, ...args: string[]) =>
  [...(await project.build(args)).all.matchAll(/^ran (\w+)/gm)].map(([, name]) => name).sort()

const LOADERS = {
  file: 'file-loader.cjs',
  folder: 'loaders/in-folder.cjs',
  package: 'node_modules/@acme/loader/index.cjs',
  pattern: 'by-pattern.cjs',
  callback: 'loaders/with-callback.cjs',
  other: 'loaders-too/other.cjs',
}

test.each(ENGINES)('%s runs a registered loader only in the first build', async (engine) => {
  const names = Object.keys(LOADERS)
  const project = linkedProject({
    engine,
    files: {
      ...Object.fromEntries(Object.entries(LOADERS).map(([name, file]) => [file, loader(name)])),
      ...Object.fromEntries(names.map((name) => [`src/a.${name}`, name])),
      'src/main.js': names.map((name) => `import('./a.${name}').then(console.log)`).join('\n'),
      'tool.config.js': `export default { plugins: [(api) => {
        api.registerCacheableLoader(api.resolve('file-loader.cjs'))
        api.registerCacheableLoader([api.resolve('loaders'), '@acme/loader', /\\/by-pattern\\./g])
        api.chainWebpack(({ module }) => {
          for (const [name, file] of Object.entries(${JSON.stringify(LOADERS)})) {
            module.rule(name).test(new RegExp('a[.]' + name)).use(name).loader(api.resolve(file))
              .options(name === 'callback' ? { callback() {} } : { plain: true })
          }
        })
      }] }`,
    },
  })
  expect(await loadersRun(project)).toEqual(names.toSorted())
  expect(await loadersRun(project)).toEqual(['callback', 'other'])
  project.write({ 'src/a.file': 'edited' })
  expect(await loadersRun(project)).toEqual(['callback', 'file', 'other'])
})

test.each([
  [`registerCacheableLoader('./a.cjs')`, 'neither a package name nor an absolute path'],
  [`registerCacheableLoader([1])`, 'got number in place of: string or regexp'],
  [
    `registerEngine({ ...api.getEngine(), name: 'x', cache: { configure() {} } })`,
    '"cache.attach" of an engine got undefined',
  ],
  [
    `registerEngine({ ...api.getEngine(), name: 'x', eject: { packages: [] } })`,
    '"eject.importLine" of an engine got undefined',
  ],
])('api.%s is refused', async (call, message) => {
  const config = `export default { plugins: [(api) => api.${call}] }`
  const result = await linkedProject({ files: { 'tool.config.js': config } }).run(['inspect'])
  expect(result.all).toContain(message)
  expect(result.exitCode).toBe(1)
})

describe('engines', () => {
  const withPlugin = (source: string, engine?: string) =>
    linkedProject({
      engine,
      files: {
        'src/main.js': `console.log('first')`,
        'plugin.js': source,
        'tool.config.js': `export default { plugins: ['./plugin.js'] }`,
      },
    })
  /** webpack under another name. */
  const custom = (members: string) =>
    withPlugin(`export default (api) => {
      const { load, createCompiler, loadDevServer, cache } = api.getEngine()
      api.registerEngine({ name: 'custom', load, createCompiler, loadDevServer, ${members} })
      api.modifyUserConfig('engine', 'custom')
    }`)
  const eject = (project: Project, ...flags: string[]) =>
    project.run(['eject', '--plan', project.resolve('plan.json'), ...flags])
  const planOf = (project: Project) =>
    JSON.parse(project.read('plan.json')) as Record<
      'files' | 'devDependencies' | 'scripts',
      Record<string, string>
    >
  const output = (project: Project) =>
    project
      .list()
      .map((file) => project.read(`dist/${file}`))
      .join()

  test.each(['', 'cache: new Map(), eject() {}'])(
    'one written for service 1.0 builds without a cache, and is not ejected: %j',
    async (members) => {
      const project = custom(members)
      expect((await project.build()).all).toContain('with custom')
      expect(project.exists(SLOTS)).toBe(false)
      expect((await eject(project)).all).toContain('The engine "custom" cannot be ejected.')
    },
  )

  test('one with `cache` and `eject` gets both', async () => {
    const project = custom(`cache, eject: { importLine: "import custom from 'custom-pack'",
        packages: [], devDependencies: { 'custom-cli': '^1.0.0' }}`)
    await project.build()
    expect(project.list(SLOTS).length).toBeGreaterThan(0)
    project.write({ 'src/main.js': `console.log('second')` })
    await project.build()
    expect(output(project)).toContain('second')

    expect(await eject(project)).toMatchObject({ exitCode: 0 })
    const { files, devDependencies } = planOf(project)
    expect(files['custom.config.js']).toContain("import custom from 'custom-pack'")
    expect(files['custom.config.js']).toContain('flags.CUSTOM_SERVE')
    expect(devDependencies['custom-cli']).toBe('^1.0.0')
  })

  /** Runs the Rspack plugin on a changed API. `@tool/plugin-rspack` itself is skipped. */
  const rspackWith = (changes: string) =>
    withPlugin(
      `import rspack from '@tool/plugin-rspack'
      export default (api) => rspack({ ...api, ${changes} })`,
      'rspack',
    )
  const RSPACK = ['--engine', 'rspack', '--skip-plugins', 'rspack']

  test('the Rspack plugin without the members that 1.0 lacked builds and ejects', async () => {
    const project = rspackWith(`registerCacheableLoader() {},
      registerEngine: ({ cache, eject, ...engine }) => api.registerEngine(engine)`)
    await project.build(RSPACK)
    expect(output(project)).toContain('first')
    expect(project.exists(SLOTS)).toBe(false)
    expect(await eject(project, ...RSPACK)).toMatchObject({ exitCode: 0 })
    expect(planOf(project).files['rspack.config.js']).toContain("from '@rspack/core'")
    expect(planOf(project).devDependencies).toHaveProperty(['@rspack/cli'])
  })

  test('the Rspack plugin runs on a service without registerCacheableLoader', async () => {
    const project = rspackWith('registerCacheableLoader: undefined')
    await project.build(RSPACK)
    expect(output(project)).toContain('first')
  })
})
