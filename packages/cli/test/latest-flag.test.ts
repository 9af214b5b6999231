import fs from 'node:fs'
import { expect, test } from 'vitest'
import { add } from '../src/index.ts'
import { temporaryFolder } from './temporary-folder.ts'

test.each([
  ['latest', '{"latest":true}'],
  ['other', '{"other":false}'],
])('--latest answers only a prompt of that name: %s', async (name, answers) => {
  const { at, write } = temporaryFolder()
  write('app/package.json', { scripts: { build: 'true' } })
  write('x/package.json', { name: 'tool-plugin-x', version: '1.0.0' })
  write('x/prompts.js', `module.exports = [{ name: '${name}', type: 'confirm', default: false }]`)
  write('x/generator.js', "module.exports = (api, x) => api.tree.write('a', JSON.stringify(x))")
  const logger = { info() {}, log() {}, success() {}, warn() {} }
  const context = { cwd: at('app'), env: { TOOL_CONFIG_PATH: at('rc') }, logger }
  await add(context, at('x'), { latest: true, install: false })
  expect(fs.readFileSync(at('app/a'), 'utf8')).toBe(answers)
})
