import { expect, test } from 'vitest'
import { memoryProject } from './project.ts'

test('types that arrive where the user added lines are both kept', async () => {
  const project = memoryProject({
    app: (api) =>
      api.hasPlugin('types')
        ? api.tree.write('a.ts', 'run()\ntype T = 1\n')
        : api.tree.write('a.js', 'run()\n'),
    types: (api) => ['a.js', 'a.ts'].map(api.tree.read),
  })
  await project.create('app')
  project.edit('a.js', /$/, 'mine()\n')
  await project.add('types')
  expect(project.sources()).toEqual({ 'a.ts': 'run()\nmine()\ntype T = 1\n' })
})
