import { expect, test } from 'vitest'
import { expectHotUpdate } from '../../harness/starter-app.js'
import { installProject } from './install-project.ts'

const COMMON = { store: 'usual', babel: true, pwa: true, vitest: true, playwright: true }

// With the router, each has every plugin of its framework.
const ROWS = [
  {
    framework: 'vue',
    engine: 'rspack',
    manager: 'pnpm',
    css: 'sass',
    eslint: 'standard',
    typescript: true,
  },
  { framework: 'react', engine: 'webpack', manager: 'Bun', css: 'tailwind', eslint: 'prettier' },
]

// The build checks the types.
const SCRIPTS = ['lint', 'test:unit', 'build', 'test:e2e']
const RECORDS = /^(\.tool\/|pnpm-lock\.yaml$|bun\.lock$)/

test.for(ROWS)(
  '$framework on $engine: create, add, serve, build, remove and eject under an awkward path',
  async (row, context) => {
    const project = await installProject({ ...COMMON, ...row }, context)
    const changedSources = async () =>
      (await project.listChanges()).filter((file) => !RECORDS.test(file))
    expect(await project.listChanges()).toEqual([])

    await project.tool(['add', 'router'])
    expect(await changedSources()).toContain('src/router/')
    await expectHotUpdate(project.sandbox, project.root)
    // The commands have tests of their own. What those cannot show is an install without hoisting.
    await project.expectToPass(row.manager === 'pnpm' ? SCRIPTS : ['build'])

    await project.tool(['remove', 'router'])
    expect(await changedSources()).toEqual([])

    await project.tool(['eject'])
    await project.expectToPass(SCRIPTS)
  },
)
