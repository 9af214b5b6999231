import { afterAll, describe, expect, test } from 'vitest'
import { ENGINES, linkedProject, removeProjects } from '../../../e2e/harness/linked-project.ts'
import { closePages, hostFolder, openPage } from '../../../e2e/harness/open-page.ts'

afterAll(closePages)
afterAll(removeProjects)

const BABEL = ['@babel/core', 'babel-plugin-macros', 'babel-plugin-polyfill-corejs3', 'core-js']

const configWith = (word) => `export default { plugins: [() => ({ visitor: {
  StringLiteral({ node }) { if (node.value === 'WORD') node.value = '${word}' },
} })] }`

const MACRO = `const { createMacro } = require('babel-plugin-macros')
module.exports = createMacro(({ references, babel }) => {
  for (const { parentPath: call } of references.default)
    call.replaceWith(babel.types.stringLiteral(call.node.arguments[0].value.toUpperCase()))
})`

const IMPORT = "import upper from './upper.macro.cjs'\n"

describe.each(ENGINES)('on %s', (engine) => {
  test('applies config and macros to each kind of script, and polyfills by target', async () => {
    const project = linkedProject({
      engine,
      plugins: ['babel', 'vue'],
      libraries: [...BABEL, 'vue'],
      files: {
        'babel.config.js': configWith('babel'),
        '.browserslistrc': 'chrome 70',
        'tool.config.js': "export default { transpileDependencies: ['listed'] }",
        'node_modules/listed/index.js': "module.exports = ['WORD'].findLast(Boolean)",
        'node_modules/other/index.js': "export default 'WORD'",
        'src/upper.macro.cjs': MACRO,
        'src/typed.ts': `${IMPORT}const same = (value: any) => value
          @same class Box { text = <string>upper('ts') }
          export default new Box().text + 'WORD'`,
        'src/View.tsx': `${IMPORT}export default (_: object) => <i>{upper('tsx') + 'WORD'}</i>`,
        'src/App.vue': `<script setup lang="ts">\n${IMPORT}import View from './View'
          const text: string = upper('vue') + 'WORD'
          </script><template>{{ text }} <View /></template>`,
        'tsconfig.json': { compilerOptions: { jsxImportSource: 'vue' } },
        'src/main.js': `${IMPORT}import { createApp } from 'vue'
          import listed from 'listed'
          import other from 'other'
          import App from './App.vue'
          import typed from './typed'
          createApp(App).mount('#app')
          document.title = [upper('js'), typed, listed, other, 'a-a'.replaceAll('a', 'b')].join()`,
      },
    })
    await project.build()
    const { page, problems } = await openPage('about:blank')
    await page.addInitScript('delete String.prototype.replaceAll; delete Array.prototype.findLast')
    await page.goto(await hostFolder(project.resolve('dist')))
    expect(problems).toEqual([])
    expect(await page.title()).toBe('JS,TSbabel,babel,WORD,b-b')
    expect(await page.textContent('#app')).toBe('VUEbabel TSXbabel')

    const hasCoreJs = () =>
      project.list().some((file) => project.read(`dist/${file}`).includes('__core-js_shared__'))
    expect(hasCoreJs()).toBe(true)
    project.write({ '.browserslistrc': 'chrome 140' })
    await project.build()
    expect(hasCoreJs()).toBe(false)
  })

  test('keeps Fast Refresh, and follows an edit of an ES module config', async () => {
    const project = linkedProject({
      engine,
      plugins: ['babel', 'react'],
      libraries: [...BABEL, 'react', 'react-dom'],
      files: {
        'babel.config.js': configWith('first'),
        'tool.config.js': 'export default { polyfills: false }',
        'src/App.jsx': `import { useState } from 'react'
          export default function App() {
            const [count, set] = useState(0)
            return <button onClick={() => set(count + 1)}>old {'WORD'} {count}</button>
          }`,
        'src/main.jsx': `import { createRoot } from 'react-dom/client'
          import App from './App'
          createRoot(document.getElementById('app')).render(<App />)`,
      },
    })
    const server = await project.serve()
    const { page } = await openPage(server.url)
    const shows = (text) =>
      expect.poll(() => page.textContent('button').catch(String), { timeout: 60_000 }).toBe(text)
    await page.click('button', { timeout: 60_000 })
    project.editFile('src/App.jsx', 'old', 'new')
    await shows('new first 1')
    project.write({ 'babel.config.js': configWith('second') })
    await shows('new second 0')
    await page.close()
    await server.stop()
  })
})

test('names the packages that are missing, and the place of a syntax error', async () => {
  const files = { 'src/main.js': '\n\nconst = 1\n' }
  const bare = linkedProject({ plugins: ['babel'], libraries: BABEL.slice(1), files })
  expect((await bare.run(['build'])).all).toContain('npm install -D @babel/core@7')

  const { all, exitCode } = await linkedProject({
    plugins: ['babel'],
    libraries: BABEL,
    files,
  }).run(['build'])
  expect(exitCode).toBe(1)
  expect(all).toContain('src/main.js:3:7')
  expect(all).not.toMatch(/node_modules|babel-loader/)
})
