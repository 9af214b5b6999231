import { afterAll, expect, test } from 'vitest'
import { removeProjects } from '../../../../e2e/harness/linked-project.ts'
import { cachedApp, digests } from './cached-app.ts'

afterAll(removeProjects)

test.each([
  ['webpack', 'react'],
  ['rspack', 'vue'],
] as const)('the output on %s with %s is the same in any folder', async (engine, framework) => {
  const outputs = []
  // The depth is equal, since the linked packages are not part of the checkout.
  for (const folder of ['a/b', 'some other/much longer path']) {
    const project = cachedApp(framework, { engine, folder })
    await project.build()
    outputs.push(digests(project, 'dist'))
  }
  expect(Object.keys(outputs[0] ?? {}).join()).toMatch(/\.css\.map.*\.js\.map/)
  expect(outputs[1]).toEqual(outputs[0])
})
