import fs from 'node:fs'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { toTarget } from '../../generator-api/src/internal.ts'
import { presetFromFeatures } from '../src/commands/create/choose-features.ts'

const packages = fileURLToPath(new URL('../../', import.meta.url))
const FOR_ADOPT = ['vue-cli', 'react-scripts', 'build-scripts']
const names = fs
  .readdirSync(packages)
  .flatMap((folder) => /^plugin-(.+)/.exec(folder)?.[1] ?? [])
  .filter((name) => !FOR_ADOPT.includes(name))

test.each(names)('create offers %s, with the answers that add would give it', async (name) => {
  const framework = name === 'react' ? 'react' : 'vue'
  const id = `@tool/plugin-${name}`
  const { plugins } = await presetFromFeatures([framework, name])
  const manifest = { devDependencies: { [`@tool/plugin-${framework}`]: '*' } }
  const source = { id, version: '1.0.0', dir: `${packages}plugin-${name}` }
  expect(plugins[id]).toEqual((await toTarget(source, { manifest })).answers)
})
