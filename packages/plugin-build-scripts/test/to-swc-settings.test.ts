import { expect, test } from 'vitest'
import { toSwcSettings } from '../src/engine/to-swc-settings.ts'

const env = '/app/node_modules/@babel/preset-env/lib/index.js'

test('stands in for a Babel that only lowers syntax', () => {
  const presets = [env, ['@babel/preset-react', { pragma: 'h' }]]
  const plugins = [['@babel/plugin-proposal-decorators', { legacy: true }]]
  expect(toSwcSettings({ presets, plugins, cacheDirectory: true })).toEqual({
    react: { pragma: 'h' },
    hasTypes: false,
  })
})

test.each([
  { presets: [env], plugins: [['babel-plugin-import', {}]] },
  { presets: [env], plugins: [() => ({})] },
  { presets: [env], overrides: [] },
  { presets: [[env, { useBuiltIns: 'usage' }]] },
  { presets: [[env, { loose: true }]] },
  { presets: [[env, { modules: 'commonjs' }]] },
  { presets: [env, 'other'] },
  {},
])('leaves %j to Babel', (options) => {
  expect(toSwcSettings(options)).toBeUndefined()
})
