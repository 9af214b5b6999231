import path from 'node:path'
import { expect, test } from 'vitest'
import { createProject } from '../../test-utils/src/index.ts'

const plugin = path.resolve(import.meta.dirname, '..')

async function adopt(manifest: object, files: Record<string, string> = {}) {
  const before = { 'package.json': `${JSON.stringify(manifest, null, 2)}\n`, ...files }
  const project = createProject({ files: before })
  const { messages } = await project.add(plugin)
  return { project, before, said: messages.join('\n') }
}

test('replaces the old packages and scripts, and can be removed again', async () => {
  const { project, before, said } = await adopt({
    scripts: { build: 'build-scripts build', test: 'build-scripts test' },
    devDependencies: {
      '@alib/build-scripts': '^0.1.0',
      'build-plugin-x': '^1.0.0',
      'node-sass': '^4.0.0',
      webpack: '^4.41.0',
    },
  })
  expect(project.pkg).toEqual({
    scripts: { build: 'tool-service build', test: 'tool-service test' },
    devDependencies: {
      'ajv-keywords': '^3.5.2',
      'build-plugin-x': '^1.0.0',
      jest: '^26.6.3',
      sass: '^1.77.0',
      webpack: '^5.113.0',
      'webpack-dev-server': '^5.2.7',
    },
    overrides: { webpack: '^5.113.0' },
  })
  expect(said).toContain('Replaced node-sass')
  expect((await project.add(plugin)).changed).not.toContain('package.json')
  await project.remove(plugin)
  expect(project.pkg).toEqual(JSON.parse(before['package.json']))
})

test('keeps version 2 where the project runs it from code, and says so', async () => {
  const { project, said } = await adopt(
    { scripts: { build: 'node cli.mjs' }, dependencies: { 'build-scripts': '^2.1.0' } },
    { 'cli.mjs': "import { Service } from 'build-scripts'" },
  )
  expect(project.pkg).toMatchObject({
    scripts: { build: 'node cli.mjs', 'tool:build': 'tool-service build' },
    dependencies: { 'build-scripts': '^2.1.0' },
  })
  expect(said).toContain('cli.mjs imports build-scripts')
})
