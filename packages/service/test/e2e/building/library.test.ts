import { afterAll, describe, expect, test } from 'vitest'
import { execa } from '../../../../e2e/harness/libraries.js'
import { ENGINES, linkedProject, removeProjects } from '../../../../e2e/harness/linked-project.ts'
import { closePages, openPage } from '../../../../e2e/harness/open-page.ts'
import { runInProcess } from '../in-process.ts'

afterAll(async () => {
  await closePages()
  await removeProjects()
})

/** Prints `expression` in Node, once with the imported library and once with the required one. */
async function useInNode(project, name, expression) {
  const code = `import { createRequire } from 'node:module'
    const require = createRequire(process.cwd() + '/')
    for (const lib of [await import('./dist/${name}.mjs'), require('./dist/${name}.cjs')])
      console.log(${expression})`
  const { stdout } = await execa('node', ['--input-type=module', '-e', code], { cwd: project.root })
  return stdout.split('\n')
}

describe.for(ENGINES)('%s', (engine) => {
  test('a Vue library can be imported, required and loaded by a script tag', async () => {
    const project = linkedProject({
      engine,
      plugins: ['vue'],
      libraries: ['vue'],
      manifest: { name: '@acme/ui-kit', peerDependencies: { 'my-peer': '*' } },
      files: {
        'tool.config.js': `export default {
          integrity: true,
          chainWebpack: (chain) => chain.plugin('html').tap((args) => args),
        }`,
        'public/robots.txt': '',
        'src/main.js': 'throw new Error("the demo app")',
        'src/lib.ts': `export { default as Badge } from './Badge.vue'
          export { default as peer } from 'my-peer/sub.js'
          export { default as classes } from './kit.module.css'
          export { default as icon } from './icon.svg'
          export const note = () => new URL('./note.txt', import.meta.url).href
          export const later = async (): Promise<string> => (await import('./later.js')).default
          import 'my-peer/theme.css'`,
        'src/Badge.vue': `<script setup>defineProps(['text'])</script>
          <template><b>{{ text }}</b></template>
          <style scoped>b { color: rgb(1, 2, 3); background: url(./icon.svg) }</style>`,
        'src/later.js': 'import "./later.css"; export default "later"',
        'src/later.css': '.later { top: 0 }',
        'src/kit.module.css': '.wide { top: 1px }',
        'src/note.txt': 'note',
        'src/icon.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
        'node_modules/my-peer/sub.js': 'module.exports = "at-build"',
        'node_modules/my-peer/theme.css': '.theme { top: 0 }',
        'node_modules/my-peer/package.json': {},
      },
    })
    await project.build(['--target', 'lib'])
    expect(project.list()).toEqual(['ui-kit.cjs', 'ui-kit.css', 'ui-kit.mjs', 'ui-kit.umd.js'])
    expect(project.read('dist/ui-kit.css')).toMatch(/^(?=.*\.theme)(?=.*\.later)/s)
    expect(project.read('dist/ui-kit.mjs').length).toBeLessThan(5000)

    project.write({ 'node_modules/my-peer/sub.js': 'module.exports = "at-run"' })
    const render = `await require('vue/server-renderer').renderToString(require('vue').h(lib.Badge, { text: 'hi' }))`
    const rest =
      'lib.peer, await lib.later(), lib.icon.slice(0, 10), lib.note().slice(0, 9), lib.classes.wide'
    const [wide] = /wide_[\w-]+/.exec(project.read('dist/ui-kit.css'))
    const line = expect.stringMatching(
      `^<b data-v-\\w+>hi</b> at-run later data:image data:text ${wide}$`,
    )
    expect(await useInNode(project, 'ui-kit', `${render}, ${rest}`)).toEqual([line, line])

    const { page, problems } = await openPage('about:blank')
    await page.evaluate('MyPeerSubJs = "on-page"')
    await page.addStyleTag({ path: project.resolve('dist/ui-kit.css') })
    for (const file of ['node_modules/vue/dist/vue.runtime.global.js', 'dist/ui-kit.umd.js']) {
      await page.addScriptTag({ path: project.resolve(file) })
    }
    await page.evaluate('void Vue.createApp(UiKit.Badge, { text: UiKit.peer }).mount("body")')
    const badge = await page.$eval('b', (b) => [b.textContent, getComputedStyle(b).color])
    expect([badge, problems]).toEqual([['on-page', 'rgb(1, 2, 3)'], []])
    expect(await page.evaluate('UiKit.classes.wide')).toBe(wide)
  })

  test('a React library leaves React out, and needs only its global on a page', async () => {
    const element = '(type, props, ...rest) => `<${type}>${rest.join("") || props.children}`'
    const project = linkedProject({
      engine,
      plugins: ['react'],
      files: {
        'parts/tag.jsx': 'export const Tag = () => <b>a<i>b</i></b>',
        'node_modules/react/package.json': { exports: { './jsx-runtime': './runtime.js' } },
        'node_modules/react/runtime.js':
          'exports.jsx = exports.jsxs = (type, { children }) => `<${type}>` + [children].flat().join("")',
      },
    })
    await project.build(['--target', 'lib', '--name', 'tags', 'parts/tag.jsx'])
    expect(await useInNode(project, 'tags', 'lib.Tag()')).toEqual(['<b>a<i>b', '<b>a<i>b'])
    expect(project.read('dist/tags.mjs')).toContain('"react/jsx-runtime"')
    const { page } = await openPage('about:blank')
    await page.evaluate(`void (React = { createElement: ${element} })`)
    await page.addScriptTag({ path: project.resolve('dist/tags.umd.js') })
    expect(await page.evaluate('tags.Tag()')).toBe('<b>a<i>b')
  })

  test('a lazy Vue component is ES5 when the browserslist asks for it', async () => {
    const project = linkedProject({
      engine,
      plugins: ['vue'],
      libraries: ['vue'],
      files: {
        '.browserslistrc': 'ie 11',
        'tool.config.json': { configureWebpack: { externals: { vue: 'Vue' } } },
        'src/main.js': 'import("./Plain.vue"); import("./Setup.vue")',
        'src/Plain.vue': '<template><i v-for="x in xs" @click="a?.b(`${x}`)" /></template>',
        'src/Setup.vue': `<script setup lang="ts">const xs: number[] = [1]</script>
          <template><i v-for="x in xs">{{ x ?? 1 }}</i></template><style scoped>i { top: 0 }</style>`,
      },
    })
    await project.build()
    for (const file of project.list('dist/js')) {
      expect(project.read(`dist/js/${file}`), file).not.toMatch(/=>|`|\b(let|const)\b|\?\?|\?\./)
    }
  })
})

test.for([
  [['--target', 'wc'], 'There is no target "wc"'],
  [['--name', 'x'], '--name is for a library'],
  [['--target', 'lib'], 'The library has no entry'],
  [['--target', 'lib', 'package.json', '--formats', 'amd'], '"esm" or "cjs" or "umd", not "amd"'],
  [['--target', 'lib', '--name', '../x'], '--name cannot be "../x"'],
])('refuses %j', async ([flags, message]) => {
  expect((await runInProcess(linkedProject(), ['build', ...flags])).stderr).toContain(message)
})
