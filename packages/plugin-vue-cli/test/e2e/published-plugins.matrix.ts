import fs from 'node:fs'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { asTested } from '../../../e2e/harness/as-tested.js'
import { folderState } from '../../../e2e/harness/folder-state.js'
import { AWKWARD_PATH, ENGINES } from '../../../e2e/harness/linked-project.ts'
import { useManager } from '../../../e2e/harness/managers.js'
import { closePages, hostFolder, openPage } from '../../../e2e/harness/open-page.ts'
import { createSandbox } from '../../../e2e/harness/sandbox.js'
import { vueProject } from './vue-project.ts'

afterAll(closePages)

const APP_DIR = `${AWKWARD_PATH}/app`

const PLUGINS = [
  'vuetify',
  'i18n',
  'yaml',
  'pug',
  'webpack-bundle-analyzer',
  'style-resources-loader',
  'axios',
  'rx',
]

const installLast = (name: string) => (name === PLUGINS.at(-1) ? [] : ['--no-install'])

const APP = `<template lang="pug">
v-app
  v-btn#button
    template(#default) {{ $t('message') }}
  p#facts {{ facts }}
</template>

<i18n>{ "en": { "own": "block" } }</i18n>

<script>
import { of } from 'rxjs'
import data from './data.yaml'

export default {
  subscriptions: () => ({ streamed: of('streamed') }),
  computed: {
    facts() {
      return [data.name, this.streamed, this.$t('own'), typeof this.$axios.get].join(' ')
    },
  },
}
</script>

<style lang="scss">
#facts { color: $brand; }
</style>
`

const SETTINGS = `patterns: ['./src/brand.scss'] },
    webpackBundleAnalyzer: { openAnalyzer: false, analyzerMode: 'static'`

test.each(['npm', 'pnpm'])(
  'published plugins are added, built, rendered and removed with %s',
  async (manager) => {
    const sandbox = createSandbox()
    onTestFinished(sandbox.remove)
    Object.assign(sandbox.env, asTested(manager))
    const { command, env } = useManager(sandbox, manager)
    const cwd = sandbox.at(APP_DIR)
    async function tool(args: string[], options: object = { cwd }) {
      const { exitCode, all } = await sandbox.tool(args, { ...options, env })
      expect(exitCode, all).toBe(0)
    }
    const preset = JSON.stringify({ plugins: { vue: { vueVersion: '2' }, rspack: {} } })
    await tool(['create', APP_DIR, '-n', '--no-install', '-m', command, '-i', preset], {})
    const before = folderState(cwd)
    for (const name of PLUGINS) {
      const answers = name === 'i18n' ? ['--enableInSFC'] : []
      await tool(['add', `vue-cli-plugin-${name}`, ...answers, ...installLast(name)])
    }

    const edited = ['src/App.vue', 'vue.config.js'].map((file) => [
      `${cwd}/${file}`,
      sandbox.read(`${cwd}/${file}`),
    ])
    sandbox.write(`${cwd}/src/App.vue`, APP)
    sandbox.write(`${cwd}/src/data.yaml`, 'name: yaml\n')
    sandbox.write(`${cwd}/src/brand.scss`, '$brand: rgb(1, 2, 3);\n')
    sandbox.write(
      `${cwd}/vue.config.js`,
      sandbox.read(`${cwd}/vue.config.js`).replace('patterns: []', SETTINGS),
    )

    for (const engine of ENGINES) {
      const dest = sandbox.at(APP_DIR, 'dist', engine)
      const bin = 'node_modules/@tool/service/bin/tool-service.cjs'
      await sandbox.run(process.execPath, [bin, 'build', '--engine', engine, '--dest', dest], {
        cwd,
      })
      expect(sandbox.exists(`${dest}/report.html`)).toBe(true)
      const { page, problems } = await openPage(await hostFolder(dest))
      expect(await page.textContent('button#button.v-btn')).toContain('hello i18n')
      expect(await page.textContent('#facts')).toBe('yaml streamed block function')
      expect(await page.evaluate('getComputedStyle(facts).color')).toBe('rgb(1, 2, 3)')
      // Vuetify links its fonts from other hosts.
      expect(problems.filter((problem) => !problem.startsWith('failed https://'))).toEqual([])
    }

    for (const [file, text] of edited) sandbox.write(file, text)
    for (const file of ['src/data.yaml', 'src/brand.scss', 'dist'])
      fs.rmSync(sandbox.at(APP_DIR, file), { recursive: true })
    for (const name of PLUGINS)
      await tool(['remove', `vue-cli-plugin-${name}`, ...installLast(name)])
    expect(folderState(cwd)).toEqual(before)
  },
)

test('a plugin whose packages contradict each other installs with npm, and leaves no setting', async () => {
  const sandbox = createSandbox()
  onTestFinished(sandbox.remove)
  const cwd = sandbox.at('app')
  await sandbox.tool(['create', 'app', '-n', '--no-install', '--features', 'vue,rspack'])
  const before = folderState(cwd)
  const { all } = await sandbox.tool(['add', 'vue-cli-plugin-element-plus'], { cwd })
  expect(sandbox.read('app/.npmrc'), all).toBe('legacy-peer-deps=true\n')
  expect(sandbox.read('app/src/main.js')).toContain('installElementPlus(app)')
  await sandbox.tool(['remove', 'vue-cli-plugin-element-plus', '--no-install'], { cwd })
  expect(folderState(cwd)).toEqual(before)
})

test('a line that a hook wrote stays when other plugins come and go beside it', async () => {
  const { run, read, plugin, state } = vueProject()
  const before = state()
  const hook = `module.exports = (api) => api.onCreateComplete(() => {
    const fs = require('fs')
    fs.writeFileSync(api.entryFile, fs.readFileSync(api.entryFile, 'utf8').replace('\\n\\n', "\\nimport 'hook'\\n\\n"))
  })`
  const inject = `module.exports = (api) => api.injectImports(api.entryFile, "import '" + api.id + "'")`
  const guest = (name: string, generator: string) =>
    plugin(name, { manifest: { name: `vue-cli-plugin-${name}` }, generator })
  await run('add', guest('z', inject))
  await run('add', guest('y', hook))
  await run('add', plugin('x', { generator: inject }))
  expect(read('src/main.js')).toMatch(/plugin-z'\nimport 'hook'\nimport 'tool-plugin-x'/)
  await run('remove', 'vue-cli-plugin-z')
  expect(read('src/main.js')).toMatch(/App.vue'\nimport 'hook'\nimport 'tool-plugin-x'/)
  await run('remove', 'vue-cli-plugin-y')
  await run('remove', 'x')
  expect(state()).toEqual(before)
})
