import { afterAll, expect, test } from 'vitest'
import { removeProjects } from '../../../e2e/harness/linked-project.ts'
import { adoptedProject } from './react-scripts-project.ts'

afterAll(removeProjects)

test('Jest runs with setupTests, the jest key and the env files of tests', async () => {
  const project = adoptedProject({
    libraries: ['react', 'react-dom', 'jest', 'babel-preset-react-app'],
    manifest: {
      homepage: '/shop',
      jest: { moduleNameMapper: { '^mapped$': '<rootDir>/src/parts/name.ts' } },
    },
    files: {
      '.env.test': 'REACT_APP_NAME=test',
      '.env.local': 'REACT_APP_NAME=local',
      'jsconfig.json': { extends: './config/base' },
      'config/base.json': { compilerOptions: { baseUrl: '../src' } },
      'src/setupTests.js': 'global.isSetUp = true',
      'src/parts/name.ts': 'export const name: string = "real"',
      'src/parts/mocked.js': 'export default "real"',
      'src/a.module.scss': '',
      'src/a.css': 'a {}',
      'src/dot.png': '',
      'src/my-logo.svg': '',
      'src/app.test.js': `import { name } from 'mapped'
import mocked from 'parts/mocked'
import styles from './a.module.scss'
import './a.css'
import dot from './dot.png'
import logo, { ReactComponent as Logo } from './my-logo.svg'
jest.mock('parts/mocked', () => 'mock')
const spy = jest.fn(() => 1)
test('imports', () => {
  expect([name, mocked, styles.title, dot, logo]).toEqual(['real', 'mock', 'title', 'dot.png', 'my-logo.svg'])
  expect((<Logo />).type.render.name).toBe('SvgMyLogo')
  expect([isSetUp, typeof fetch, document.title, spy()]).toEqual([true, 'function', '', undefined])
  expect(process.env).toMatchObject({ NODE_ENV: 'test', REACT_APP_NAME: 'test', PUBLIC_URL: '' })
})
test('fails', () => expect(1).toBe(2))`,
    },
  })
  const some = await project.run([
    'test',
    '--env=jsdom',
    '--mode',
    'test',
    '--watchAll=false',
    '-t',
    'imports',
  ])
  expect(some.all).toContain('1 skipped, 1 passed')
  expect(some.exitCode).toBe(0)
})

test('without Jest, the command says how to get it', async () => {
  const project = adoptedProject({})
  expect((await project.run(['test'])).all).toContain('npm install -D jest@27')
  expect((await project.run(['test', '--passWithNoTests'])).exitCode).toBe(0)
})
