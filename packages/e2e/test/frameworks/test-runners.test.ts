import { describe, expect, test } from 'vitest'
import { created, memoryProject } from '../../harness/memory-project.ts'

const testsOf = (project) => Object.keys(project.sources()).filter((x) => /\.(test|spec)\./.test(x))

describe.each([
  [['vue', 'typescript'], false, 'src/components/ClickCounter.test.ts'],
  [['react'], false, 'src/components/ClickCounter.test.jsx'],
  [[], false, 'src/counter.test.js'],
  [['vue'], true, 'src/App.test.js'],
  [['react', 'router', 'typescript'], true, 'src/views/HomeView.test.tsx'],
  [['typescript'], true, 'src/main.test.ts'],
])('%j, bare: %s', (plugins, bare, unitTest) => {
  test('adding equals creating, and removing restores', async () => {
    const project = await created(plugins, { bare })
    const before = project.sources()
    await project.add('vitest')
    await project.add('playwright')
    const e2eTest = `e2e/app.spec.${plugins.includes('typescript') ? 'ts' : 'js'}`
    expect(testsOf(project).sort()).toEqual([e2eTest, unitTest])
    expect(project.read(e2eTest).includes('Count is')).toBe(!bare)
    expect(project.read('.gitignore')).toContain('test-results/\nplaywright-report/\n')
    const atOnce = await created([...plugins, 'vitest', 'playwright'], { bare })
    expect(project.sources()).toEqual(atOnce.sources())

    await project.remove('vitest')
    await project.remove('playwright')
    expect(project.sources()).toEqual(before)
  })
})

test("a project's own tests, config, scripts and versions stay", async () => {
  const files = { 'src/a.spec.js': '', 'playwright.config.ts': '// mine\n' }
  const manifest = { scripts: { test: 'jest' }, devDependencies: { jsdom: '^26', vitest: '^3' } }
  const project = memoryProject({ ...files, 'package.json': JSON.stringify(manifest) })
  await project.add('vitest')
  await project.add('playwright')
  expect(Object.keys(project.sources()).sort()).toEqual([
    '.gitignore',
    'package.json',
    'playwright.config.ts',
    'src/a.spec.js',
  ])
  expect(project.sources()).toMatchObject(files)
  expect(project.manifest()).toMatchObject(manifest)
  expect(project.manifest().devDependencies).not.toHaveProperty('happy-dom')
})
