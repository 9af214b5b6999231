import { expect, test } from 'vitest'
import { listEnvFiles } from '../src/env/list-env-files.ts'

test('the last plugin that exports envFiles chooses them', () => {
  const plugins = [
    { id: 'a', envFiles: () => ['a.env'] },
    { id: 'b', envFiles: (mode: string) => [`env/${mode}`] },
    { id: 'c' },
  ]
  expect(listEnvFiles(plugins, 'qa')).toEqual(['env/qa'])
  expect(listEnvFiles([{ id: 'c' }], 'qa')).toEqual([
    '.env',
    '.env.local',
    '.env.qa',
    '.env.qa.local',
  ])
})

test.each([['.env'], () => '.env', () => [1]].map((value) => [value]))(
  'a bad envFiles names its plugin',
  (envFiles) => {
    expect(() => listEnvFiles([{ id: 'odd', envFiles }], 'qa')).toThrow('"envFiles" of odd')
  },
)
