import { expect, test } from 'vitest'
import { vueProject } from './vue-project.ts'

test('a Vue CLI plugin is previewed, added, invoked and removed like any other', async () => {
  const { dir, run, read, exists, state, sandbox } = vueProject()
  const before = state()

  const preview = await run('add', dir, '--dry-run')
  expect(preview).toContain('+App.vue,main.js')
  expect(state({ records: true })).toEqual(before)

  expect(await run('add', dir)).toContain('Greets in a loud tone')
  expect(read('src/main.js')).toContain("import greeting from './greeting'")
  expect(read('src/main.js')).toContain("createApp(App).use(greeting).mount('#app')")
  expect(read('src/App.vue')).toContain('<main title="Hello 3">Mine</main>')
  expect(read('vue.config.js')).toContain("word: 'Hello 3'")
  expect([read('.greetingrc'), read('greeting.txt')]).toEqual(['loud\n', 'App.vue,main.js'])
  expect([exists('src/obsolete.js'), exists('src/assets/logo.png')]).toEqual([false, true])
  const manifest = sandbox.readJson('app/package.json')
  expect(manifest).toMatchObject({
    scripts: { greet: 'tool-service greet' },
    greeting: { vue: '3', script: true },
  })
  expect(Object.keys(manifest.devDependencies)).toEqual(
    expect.arrayContaining(['@tool/plugin-vue-cli', 'sass', 'vue-cli-plugin-greeting']),
  )

  // Its hook appends without looking, as many do.
  const added = state({ times: true })
  await run('invoke', 'vue-cli-plugin-greeting')
  expect(state({ times: true })).toEqual(added)
  await run('invoke', 'vue-cli-plugin-greeting', '--word', 'Hi', '--tone', 'calm')
  expect(read('.env')).toBe('VUE_APP_GREETING=Hi\n')
  expect(exists('.greetingrc')).toBe(false)

  await run('remove', 'vue-cli-plugin-greeting')
  expect(state()).toEqual(before)
})

test('an upgrade runs the migrator, and is undone', async () => {
  const { dir, run, ok, read, state, sandbox } = vueProject()
  await run('add', dir)
  const added = state()
  sandbox.write(`${dir}/package.json`, '{ "name": "vue-cli-plugin-greeting", "version": "2.0.0" }')
  sandbox.write(
    `${dir}/migrator.js`,
    `module.exports = (api) => api.render((files) => { files['from.txt'] = String(api.fromVersion('<2')) })`,
  )
  await run('upgrade', 'vue-cli-plugin-greeting')
  expect([read('from.txt'), read('.env')]).toEqual(['true', 'VUE_APP_GREETING=Hello 3\n'])
  await ok(['undo', '--no-install'])
  expect(state()).toEqual(added)
})

test('create takes a Vue CLI preset from a folder and from .vuerc', async () => {
  const { dir, sandbox } = vueProject()
  const preset = {
    vueVersion: '3',
    plugins: { '@vue/cli-plugin-webpack-4': {}, 'vue-cli-plugin-greeting': { version: dir } },
    configs: { vue: { publicPath: '/team/' } },
  }
  sandbox.write('team/preset.json', JSON.stringify(preset))
  sandbox.write(
    'team/prompts.js',
    `module.exports = [{ name: 'size', type: 'number', default: 4 }]`,
  )
  sandbox.write(
    'team/generator.js',
    `module.exports = (api, { size }, root) =>
      api.extendPackage({ team: [size, root.projectName, require(api.resolve('vue.config')).pluginOptions.greeting.word] })`,
  )
  const create = (name: string, from: string) =>
    sandbox.tool(['create', name, '-p', from, '-n', '--no-install'], {
      env: { HOME: sandbox.dir, USERPROFILE: sandbox.dir },
    })

  const { all, exitCode } = await create('one', 'team')
  expect(all).toContain('@vue/cli-plugin-webpack-4 has no counterpart')
  expect(exitCode).toBe(0)
  expect(sandbox.readJson('one/package.json').team).toEqual([4, 'one', 'Hello 3'])
  expect(sandbox.read('one/vue.config.js')).toMatch(/Hello 3[^]*publicPath: '\/team\/'/)

  sandbox.write('.vuerc', JSON.stringify({ presets: { old: { plugins: {}, vuex: true } } }))
  expect((await create('two', 'old')).exitCode).toBe(0)
  const { dependencies, devDependencies } = sandbox.readJson('two/package.json')
  expect(dependencies).toMatchObject({
    vue: expect.stringMatching(/^\^2/),
    vuex: expect.any(String),
  })
  expect(devDependencies).not.toHaveProperty('@tool/plugin-vue-cli')
})
