import fs from 'node:fs'
import path from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { linkedProject, removeProjects } from '../../../e2e/harness/linked-project.ts'
import { checkout } from '../../../e2e/harness/sandbox.js'

afterAll(removeProjects)

const ID = 'vue-cli-plugin-greeting'

/** The plugin and its loader lie as pnpm puts them, so the project sees only the plugin. */
function hostingProject(engine: string, manifest: object = {}) {
  const store = 'node_modules/.store/node_modules'
  const project = linkedProject({
    engine,
    plugins: ['vue', 'vue-cli'],
    libraries: ['vue'],
    manifest: { type: 'commonjs', dependencies: { [ID]: '*' }, ...manifest },
    files: {
      'vue.config.js': `module.exports = { pluginOptions: { greeting: { word: 'Hi' } } }`,
      'src/main.js': `import word from './word.shout'\nconsole.log(GREETING, word)`,
      'src/word.shout': 'quiet',
      [`${store}/shout-loader/package.json`]: { name: 'shout-loader' },
      [`${store}/shout-loader/index.js`]:
        'module.exports = (text) => `export default "${text.toUpperCase()}"`',
      [`${store}/${ID}/package.json`]: { name: ID, dependencies: { 'shout-loader': '*' } },
      [`${store}/${ID}/index.js`]: fs.readFileSync(path.join(checkout, 'fixtures', ID, 'index.js')),
    },
  })
  fs.symlinkSync(
    project.resolve(`${store}/${ID}`),
    project.resolve(`node_modules/${ID}`),
    'junction',
  )
  const scripts = (dir: string) =>
    project
      .list(dir)
      .filter((file) => file.endsWith('.js'))
      .map((file) => project.read(`${dir}/${file}`))
      .join()
  return { ...project, scripts }
}

test('a plugin changes the options and the chain, and wraps build', async () => {
  const project = hostingProject('webpack')
  const { all } = await project.build(['--signed-by', 'me'])
  expect(all).toContain('Signed by me: greeted index.html')
  expect(project.scripts('dist')).toMatch(/Hi 3 app true false.*QUIET/)
})

test("a plugin's command has its default mode and runs a build, with Rspack's classes", async () => {
  const project = hostingProject('rspack')
  const { all, exitCode } = await project.run(['greet', '--times', '2'])
  expect(all).toMatch(/Greeting 3 times in production[^]*Signed by greet: greeted index.html/)
  expect(all).toMatch(/Greeted [1-9] files/)
  expect(exitCode).toBe(0)
  expect(project.scripts('greetings')).toMatch(/Hi 3 app true false.*QUIET/)
})

test('a wrapper of serve gets the address while the server goes on', async () => {
  const server = await hostingProject('rspack').serve()
  await expect.poll(server.output).toContain(`Greeting ${server.url}`)
  expect((await fetch(server.url)).status).toBe(200)
})

test('local plugins run in their declared order, and a failure names the plugin and the fix', async () => {
  const project = hostingProject('webpack', { vuePlugins: { service: ['b.js', 'a.js'] } })
  project.write({
    'a.js': `module.exports = () => console.log('first')`,
    'b.js': `module.exports = () => require('not-there')\nmodule.exports.after = 'local:a.js'`,
    'vue.config.js': 'module.exports = {}',
  })
  const { all, exitCode } = await project.run(['inspect', '--skip-plugins', 'greeting'])
  expect(all).toMatch(/first[^]*local:b.js uses not-there, which is not installed/)
  expect(exitCode).toBe(1)
})

test('plugins come from the folder that vuePlugins.resolveFrom names', async () => {
  const project = hostingProject('rspack', { dependencies: {}, vuePlugins: { resolveFrom: 'kit' } })
  project.write({
    'kit/package.json': { devDependencies: { 'vue-cli-plugin-far': '*' } },
    'kit/node_modules/vue-cli-plugin-far/package.json': { name: 'vue-cli-plugin-far' },
    'kit/node_modules/vue-cli-plugin-far/index.js': `module.exports = (api, options) => { options.publicPath = '/far/' }`,
  })
  expect((await project.run(['inspect', 'output.publicPath'])).all).toContain('/far/')
})
