import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { ENGINES, linkedProject, removeProjects } from '../../../e2e/harness/linked-project.ts'

afterAll(removeProjects)

const files = {
  'src/main.ts': [
    'interface Erased {',
    '  field: number',
    '}',
    "// import './nope'",
    "import './nope'",
    "import 'left-pad/x'",
    "import { real, unreal } from './ok'",
    ...['syntax.ts', 'url.css', 'a.scss', 'bad.json', 'a.xyz'].map((file) => `import './${file}'`),
    'console.log(real, unreal)',
  ].join('\r\n'),
  'src/ok.ts': 'export const real = 1',
  'src/syntax.ts': 'type A = 1\n\nfunction f() {\n\tconst a = = 2\n}\n',
  'src/url.css': 'a {}\nb { background: url(img/no.png) }',
  'src/a.scss': 'a {}',
  'src/bad.json': '{\n "a": 1,\n b\n}',
  'src/a.xyz': 'hello <world> !',
  'public/index.html': '<html>\n<title><%= NOPE %></title>',
}

describe.for(ENGINES)('%s', (engine) => {
  let project, result
  beforeAll(async () => {
    project = linkedProject({ engine, files, folder: 'work (old)/my 项目 [1]' })
    result = await project.run(['build'])
  })

  test.for([
    'src/main.ts:5:8\nCannot find "./nope".',
    "> 5 | import './nope'\n    |        ^",
    'src/main.ts:6:8\nCannot find "left-pad/x". Is the package "left-pad" installed?',
    "src/main.ts:7:16\nexport 'unreal'",
    'src/syntax.ts:4:12\nExpression expected\n\n  2 |',
    'src/url.css:2:21\nCannot find "img/no.png".',
    'Run: npm install -D sass sass-loader@16',
    'src/bad.json:3:',
    'No rule says how to load .xyz files.',
    'public/index.html:2: NOPE is not defined',
    'The build failed with 9 errors.',
  ])('says %j', (text) => expect(result.stderr).toContain(text))

  test('fails without a stack, a loader or an absolute path', () => {
    expect(result.exitCode).toBe(1)
    expect(result.stderr).not.toMatch(/^\s+at |backtrace|-loader\.|node_modules/m)
    expect(result.stderr).not.toContain(project.root)
    expect(project.exists('dist')).toBe(false)
  })

  test('a fault that a loader finds has its frame too', async () => {
    const { stderr } = await linkedProject({
      engine,
      libraries: ['sass', 'sass-loader'],
      files: {
        'src/main.js': 'import "./a.scss"; import "./b.css"',
        'src/a.scss': 'a {}\nb { color: $none }',
        'src/b.css': 'a {}\n\nb { color: red',
        '.postcssrc.cjs': 'module.exports = { plugins: [(root) => root] }',
      },
    }).run(['build'])
    expect(stderr).toContain('src/a.scss:2:12\nUndefined variable.\n\n')
    expect(stderr).toMatch(/src\/b\.css:3:1\n.*Unclosed block\n\n/)
  })

  test('a missing entry says where one belongs', async () => {
    const { stderr } = await linkedProject({ engine }).run(['build'])
    expect(stderr).toContain('Create src/main.js or src/main.ts')
  })

  test('a public file may not replace a built one', async () => {
    const files = { 'src/main.js': '', 'public/js/app.js': '' }
    const { stderr } = await linkedProject({ engine, files }).run(['build', '--mode=development'])
    expect(stderr).toContain('public/js/app.js has the name of a file that the build writes')
  })
})
