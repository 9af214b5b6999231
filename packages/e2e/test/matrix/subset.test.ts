import { expect, test } from 'vitest'
import { checkProject } from './check-project.ts'
import { FACTORS, isValid, nameOf } from './factors.ts'
import { coveredPairs, pairwise, validPairs } from './pairwise.ts'

const EVERYTHING = { typescript: true, babel: true, pwa: true, vitest: true, playwright: true }

// Each has every plugin of its framework, so that each plugin is also shown to eject.
const SUBSET = [
  {
    ...EVERYTHING,
    framework: 'vue',
    engine: 'rspack',
    manager: 'pnpm',
    router: 'history',
    store: 'usual',
    css: 'sass',
    eslint: 'standard',
  },
  {
    ...EVERYTHING,
    framework: 'react',
    engine: 'webpack',
    manager: 'npm',
    router: 'hash',
    store: 'usual',
    css: 'tailwind',
    eslint: 'prettier',
    typescript: false,
  },
]
const VUE_2 = {
  framework: 'vue2',
  engine: 'rspack',
  manager: 'Bun',
  router: 'history',
  store: 'vuex',
  css: 'less',
  eslint: 'recommended',
  vitest: true,
}

for (const row of SUBSET)
  test(
    `${nameOf(row)}, also ejected`,
    (context) => checkProject(row, context, { eject: true }),
    600_000,
  )

test(nameOf(VUE_2), (context) => checkProject(VUE_2, context))

test('the whole matrix has every valid pair of choices, and no other', () => {
  expect(coveredPairs(pairwise(FACTORS, isValid))).toEqual(validPairs(FACTORS, isValid))
})
