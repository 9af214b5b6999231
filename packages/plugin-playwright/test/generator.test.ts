import { expect, test } from 'vitest'
import { memoryProject } from '../../e2e/harness/memory-project.ts'

test('the tests join a tsconfig whose paths hold brackets', async () => {
  const tsconfig = '{ "include": ["src/[id]/*", "lib"] }\n'
  const project = memoryProject({ 'package.json': '{}', 'tsconfig.json': tsconfig })
  await project.add('typescript')
  await project.add('playwright')
  expect(JSON.parse(project.read('tsconfig.json')).include).toEqual([
    'src/[id]/*',
    'lib',
    'e2e/**/*.ts',
  ])
})
