import { expect, test } from 'vitest'
import { testAddAndRemove } from '../../e2e/harness/add-remove-tests.ts'
import { created, memoryProject } from '../../e2e/harness/memory-project.ts'

testAddAndRemove('css')

test('switching the language leaves nothing of the old one', async () => {
  const [switched, direct] = [await created(['react', 'css']), await created(['react'])]
  for (const project of [switched, direct]) await project.add('css', { preprocessor: 'tailwind' })
  expect(switched.sources()).toEqual(direct.sources())
})

test.each([
  ['sass', { 'src/a.scss': '$brand: red;' }, { 'sass-embedded': '1' }, ['sass-loader']],
  ['tailwind', {}, { tailwindcss: '^3.4.0' }, []],
])('a project with its own %s gets only what it lacks', async (preprocessor, own, has, added) => {
  const files = { 'src/main.js': 'run()\n', ...own }
  const manifest = JSON.stringify({ devDependencies: has })
  const project = memoryProject({ ...files, 'package.json': manifest })
  expect(await project.add('css', { preprocessor })).toEqual([expect.stringContaining('Kept')])
  expect(project.sources()).toEqual({ ...files, 'package.json': expect.any(String) })
  expect(Object.keys(project.manifest().devDependencies)).toEqual([...Object.keys(has), ...added])
})
