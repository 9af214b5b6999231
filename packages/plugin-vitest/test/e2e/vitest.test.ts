import fs from 'node:fs'
import { afterAll, expect, test } from 'vitest'
import { execa } from '../../../e2e/harness/libraries.js'
import { linkedProject, removeProjects } from '../../../e2e/harness/linked-project.ts'
import { generatedProject, lend } from '../../../e2e/harness/generated-project.ts'

afterAll(removeProjects)

const FAST = ['--no-isolate', '--maxWorkers=1']
const HOLDERS = ['service', 'plugin-rspack', 'plugin-react', 'e2e']

const LIKE_THE_BUILD = {
  '.env': 'TOOL_APP_A=base\nTOOL_APP_B=base\n',
  '.env.test': 'TOOL_APP_B=test-${TOOL_APP_A}\n',
  'tool.config.json': {
    publicPath: '/shop/',
    alias: { lib: ['./nowhere', './src/lib'], gone: false, exact$: './src/lib/one.js' },
    define: { __NAME__: '"shop"', __FLAGS__: { on: true, sum: '1 + 1' } },
  },
  'vitest.config.js': `export default () => ({ test: { globals: true, provide: { own: 1 } } })`,
  'src/lib/one.js': 'export default 1',
  'src/a.module.css': '.title { color: red }',
  'e2e/not-mine.spec.js': 'throw new Error("This file is for Playwright.")',
  'src/build.test.js': `
    import { inject } from 'vitest'
    import one from '@/lib/one'
    import listed from 'lib/one'
    import exact from 'exact'
    import 'gone'
    import styles from './a.module.css'
    import logo from './assets/logo.svg'
    test('settings', () => {
      expect([one, listed, exact, inject('own')]).toEqual([1, 1, 1, 1])
      expect([__NAME__, __FLAGS__]).toEqual(['shop', { on: true, sum: 2 }])
      expect([process.env.TOOL_APP_B, import.meta.env.TOOL_APP_B]).toEqual(['test-base', 'test-base'])
      expect([process.env.BASE_URL, import.meta.env.BASE_URL]).toEqual(['/shop/', '/shop/'])
      expect([process.env.NODE_ENV, import.meta.env.MODE]).toEqual(['test', 'test'])
      expect(styles.title).toBe('title')
      expect(logo).toMatch(/svg/)
    })`,
}

test('Vue: the starter test, JSX and the settings of the build', async () => {
  const project = await generatedProject(
    { vue: {}, vitest: {}, playwright: {} },
    {
      folder: "my app's [1]",
      files: {
        ...LIKE_THE_BUILD,
        'src/Block.vue': `<script lang="tsx">export default { render: () => <i>{1 as number}</i> }</script>`,
        'src/jsx.test.jsx': `
        import { mount } from '@vue/test-utils'
        import { ref } from 'vue'
        import Block from './Block'
        test('v-model', async () => {
          const text = ref('')
          const wrapper = mount({ render: () => <p><Block /><input v-model={text.value} /></p> })
          await wrapper.find('input').setValue('typed')
          expect([text.value, wrapper.text()]).toEqual(['typed', '1'])
        })`,
      },
    },
  )
  const { all, exitCode } = await project.run(['test', ...FAST])
  expect(all).toMatch(/Tests +3 passed \(3\)/)
  expect(all).not.toMatch(/warn/i)
  expect(exitCode).toBe(0)
})

test('React: the starter test and SVG components, also once ejected', async () => {
  const project = await generatedProject(
    { react: {}, vitest: {}, playwright: {} },
    {
      engine: 'rspack',
      files: {
        ...LIKE_THE_BUILD,
        'src/svg.test.js': `
        import { render } from '@testing-library/react'
        import Logo from '@/assets/logo.svg?react'
        import { ReactComponent } from './assets/logo.svg'
        test('SVG', () => {
          const { container } = render(<><Logo id="a" /><ReactComponent id="b" /></>)
          expect([...container.querySelectorAll('svg')].map(({ id }) => id)).toEqual(['a', 'b'])
        })`,
      },
    },
  )
  expect((await project.run(['test:unit', ...FAST])).all).toMatch(/Tests +3 passed \(3\)/)

  await project.run(['eject', '--plan', 'plan.json'])
  const { files, scripts, devDependencies } = JSON.parse(project.read('plan.json'))
  expect(scripts['test:unit']).toBe('vitest --config vitest.build.config.js')
  expect(Object.values(files).join()).not.toContain('test-base')
  project.write(files)
  for (const name of Object.keys(devDependencies)) lend(project, name, HOLDERS)
  fs.rmSync(project.resolve('node_modules/@tool'), { recursive: true })
  const args = ['node_modules/vitest/vitest.mjs', ...scripts.test.split(' ').slice(1), ...FAST]
  const options = { cwd: project.root, all: true, reject: false, env: { NO_COLOR: '1' } }
  expect((await execa(process.execPath, args, options)).all).toMatch(/Tests +3 passed \(3\)/)
})

test('flags reach Vitest, and a failure is exit code 1', async () => {
  const project = await generatedProject(
    { vitest: {} },
    {
      files: {
        '.env.staging': 'TOOL_APP_A=staging',
        'src/mode.test.js': `
        import { expect, test } from 'vitest'
        test('picked', () => expect(import.meta.env.TOOL_APP_A).toBe('other'))
        test('left out', () => {})`,
      },
    },
  )
  const flags = ['--mode', 'staging', '-t', 'picked|counts', '--engine=webpack', ...FAST]
  const { all, exitCode } = await project.run(['test', ...flags])
  expect(all).toContain("expected 'staging' to be 'other'")
  expect(all).toMatch(/1 failed \| 1 passed \| 1 skipped/)
  expect(exitCode).toBe(1)
  expect(project.list('node_modules/.cache')).toEqual([])
})

test('a path that Vitest takes for a URL is refused', async () => {
  const { stderr, exitCode } = await linkedProject({ plugins: ['vitest'], folder: '50%' }).run([
    'test',
  ])
  expect(stderr).toContain('reads "%" as part of a URL')
  expect(exitCode).toBe(1)
})

test('a missing package or config is named', async () => {
  const project = linkedProject({ plugins: ['vitest'] })
  expect((await project.run(['test'])).all).toContain('npm install -D vitest@4 vite@8')
  expect(await project.run(['test', '-c', 'none.js'])).toMatchObject({
    exitCode: 2,
    all: expect.stringContaining('none.js does not exist'),
  })
})
