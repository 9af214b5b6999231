import { expect, test } from 'vitest'
import {
  chooseDefaultMode,
  chooseEnvFiles,
  chooseNodeEnv,
} from '../src/core/plugins/plugin-choices.ts'

test('the last plugin that exports a choice makes it', () => {
  const plugins = [
    { id: 'a', envFiles: () => ['a.env'], nodeEnv: () => 'a', defaultModes: { x: 'a', y: 'a' } },
    {
      id: 'b',
      envFiles: (mode) => [`env/${mode}`],
      nodeEnv: ({ given }) => given,
      defaultModes: (root) => ({ x: root }),
    },
    { id: 'c' },
  ]
  expect(chooseEnvFiles(plugins, 'qa')).toEqual(['env/qa'])
  expect(chooseNodeEnv(plugins, { given: 'shell' })).toBe('shell')
  const modes = ['x', 'y', 'constructor'].map((name) => chooseDefaultMode(plugins, [name], 'root'))
  expect(modes).toEqual(['root', 'a', undefined])
  expect(chooseEnvFiles([], 'qa').join(' ')).toBe('.env .env.local .env.qa .env.qa.local')
})

test.for([
  ['envFiles', '.env', (plugins) => chooseEnvFiles(plugins, 'qa')],
  ['envFiles', [1], (plugins) => chooseEnvFiles(plugins, 'qa')],
  ['nodeEnv', true, (plugins) => chooseNodeEnv(plugins, {})],
  ['defaultModes', ['test'], (plugins) => chooseDefaultMode(plugins, ['x'], '.')],
])('%s that gives %j, or throws, names its plugin', ([name, answer, choose]) => {
  expect(() => choose([{ id: 'odd', [name]: () => answer }])).toThrow(`"${name}" of odd`)
  const blamed = expect.objectContaining({ plugin: 'odd' })
  expect(() => choose([{ id: 'odd', [name]: () => null.x }])).toThrow(blamed)
})
