import { SourceMap } from 'node:module'
import { afterAll, describe, expect, test } from 'vitest'
import { ENGINES, linkedProject, removeProjects } from '../../../e2e/harness/linked-project.ts'
import { closePages, hostFolder, openPage } from '../../../e2e/harness/open-page.ts'
import { APP, SUPPORTED, UNSUPPORTED } from './vue-one-pass-app.ts'

afterAll(async () => {
  await closePages()
  await removeProjects()
})

const libraries = ['vue', 'less', 'less-loader']
const create = (engine, files = {}, folder = undefined) =>
  linkedProject({ engine, folder, libraries, plugins: ['vue'], files: { ...APP, ...files } })

/** The components as an editor on Windows may save them. */
const WITH_BOM_AND_CRLF = Object.fromEntries(
  Object.entries(APP)
    .filter(([file]) => file.endsWith('.vue'))
    .map(([file, text]) => [file, `\uFEFF${text.replaceAll('\n', '\r\n')}`]),
)

/** The components that rspack-vue-loader has split into blocks. */
function slowOnes(project) {
  const block = /rspack-vue-loader.dist.index\.js[^!]*![^]*?([\w.]+)\.vue\?vue&type=/
  const names = JSON.parse(project.read('modules.json')).flatMap((id) => block.exec(id)?.[1] ?? [])
  return [...new Set(names)].sort()
}

const output = (project, pattern = /./) =>
  project.list().flatMap((file) => (pattern.test(file) ? [file, project.read(`dist/${file}`)] : []))

async function look(project) {
  const { page, problems } = await openPage(await hostFolder(project.resolve('dist')))
  const seen = await page.evaluate(() => {
    const badge = document.querySelector('x-badge').shadowRoot
    const nodes = [...document.querySelectorAll('#app [id]'), ...badge.querySelectorAll('p')]
    const describe = (node) => {
      const { order, zIndex, paddingTop } = getComputedStyle(node)
      return [node.id, `${node.textContent}|${order}|${zIndex}|${paddingTop}`]
    }
    const html = document.querySelector('#app').innerHTML
    return { html, title: document.title, ...Object.fromEntries(nodes.map(describe)) }
  })
  expect(problems).toEqual([])
  await page.close()
  return seen
}

/** The line of a component that the source map gives for a text in the bundle. */
function originOf(project, text) {
  const file = `dist/${project.list().find((name) => /app\.\w+\.js$/.test(name))}`
  const lines = project.read(file).split(text)[0].split('\n')
  const map = JSON.parse(project.read(`${file}.map`))
  const entry = new SourceMap(map).findEntry(lines.length - 1, lines.at(-1).length)
  return map.sourcesContent[map.sources.indexOf(entry.originalSource)].split('\n')[
    entry.originalLine
  ]
}

describe.each(ENGINES)('the one-pass loader on %s', (engine) => {
  test('gives the page and the CSS that rspack-vue-loader gives, in any folder and with CRLF', async () => {
    const fast = create(engine)
    // As deep as the others, since the linked libraries are outside the project.
    const moved = create(engine, WITH_BOM_AND_CRLF, 'b/c d')
    const slow = create(engine, WITH_BOM_AND_CRLF)
    await Promise.all([fast.build(), moved.build(), slow.build([], { SLOW: '1' })])
    expect(slowOnes(fast)).toEqual(Object.keys(UNSUPPORTED).sort())
    expect(slowOnes(moved)).toEqual(slowOnes(fast))
    expect(slowOnes(slow)).toEqual(
      ['App', 'Unused', ...Object.keys({ ...SUPPORTED, ...UNSUPPORTED })].sort(),
    )
    expect(output(fast, /later/)).toHaveLength(2)
    expect(output(fast).join()).not.toContain('shaken out')
    expect(output(moved)).toEqual(output(fast))
    expect(output(fast, /css$/)[1]).toBe(output(slow, /css$/)[1])

    const seen = await look(fast)
    expect(seen).toEqual(await look(slow))
    expect(seen).toMatchObject({
      title: 'effect',
      html: expect.stringMatching(/<x-raw.*src="\/img\/dot.*data-icon="\/img\/dot.*declared/s),
      app: 'named|2|2|0px',
      setup: '7px   a  |0|auto|7px',
      typed: 'default first,second|0|auto|0px',
      options: 'options|0|auto|3px',
      slotted: '|4|auto|0px',
      'typed-options': '2|0|auto|0px',
      modules: '|5|6|8px',
      jsx: '1|0|auto|0px',
      external: '|7|auto|0px',
      custom: 'noted|0|auto|0px',
      clash: 'own|0|auto|0px',
      badge: '|9|auto|0px',
    })
  })

  test('shows blocks to the loaders that want them, and maps back to the file', async () => {
    const project = create(engine, {
      'postcss.config.js': `const double = (rule) => void (rule.value = String(rule.value * 2))
export default { plugins: [{ postcssPlugin: 'x', Once: (root) => root.walkDecls('order', double) }] }`,
    })
    project.write({ 'src/Unused.vue': Buffer.from('<template>caf\xe9</template>', 'latin1') })
    const { all } = await project.build([], { MORE_LOADERS: '1' })
    expect(all).toMatch(/src\/Unused\.vue\nThis component is not UTF-8/)
    expect(slowOnes(project)).toEqual(
      [...Object.keys(UNSUPPORTED), 'Bare', 'TypedOptions', 'Unused'].sort(),
    )
    expect(await look(project)).toMatchObject({
      options: 'OPTIONS|0|auto|3px',
      app: 'named|4|2|0px',
      modules: '|10|6|8px',
    })
    expect(originOf(project, 'from setup')).toContain(
      "const explode = () => { throw new Error('from",
    )
    expect(originOf(project, 'from options')).toContain('methods: { explode()')
    expect(originOf(project, 'trim()')).toContain('<template><p id="options"')
  })

  test('reports each mistake once, at its place', async () => {
    const project = create(engine)
    project.editFile('src/Setup.vue', "ref('7px')", "ref('7px' 1)")
    project.editFile('src/Options.vue', '@click', 'v-else @click')
    project.editFile('src/App.vue', 'z-index: 2 }', 'z-index: 2')
    project.editFile('src/TypedOptions.vue', "'vue'", "'./nowhere'")
    project.write({ 'src/Bare.vue': Buffer.from(`\uFEFF${APP['src/Bare.vue']}`, 'utf16le') })
    const { all } = await project.run(['build'])
    expect(all).toMatch(/src\/Bare.vue\nThis component is UTF-16/)
    expect(all).toMatch(/src\/Setup.vue:4:/)
    expect(all).toMatch(/src\/Options.vue:1:11/)
    expect(all).toMatch(/src\/App.vue:23:/)
    expect(all).toMatch(/src\/TypedOptions.vue:2:33/)
    expect(all).toContain('5 errors')
  })
})

test('a watcher compiles again when a type changes that another type extends', async () => {
  const project = create('rspack')
  const watcher = project.run(['build', '--watch'])
  const count = (name) =>
    output(project, /app.*js$/)
      .join()
      .split(`${name}:{`).length - 1
  await expect.poll(() => count('second'), { timeout: 60_000 }).toBe(2)
  project.editFile('src/base.ts', 'second', 'third')
  await expect.poll(() => count('third'), { timeout: 60_000 }).toBe(2)
  watcher.kill()
})
