import { expect, test } from 'vitest'
import { memoryProject } from '../../e2e/harness/memory-project.ts'

test('Vue 2.7 gets the packages that fit it', async () => {
  const project = memoryProject({ 'package.json': '{}' })
  await project.add('vue', { vueVersion: '2' })
  await project.add('vitest')
  expect(project.manifest()).toMatchObject({
    scripts: { test: 'tool-service test' },
    devDependencies: { vite: '^7.3.0', '@vue/test-utils': '^1.3.6' },
  })
})
