import { expect, test } from 'vitest'
import { FACTORS, isValid, nameOf } from './factors.ts'
import { installProject } from './install-project.ts'
import { coveredPairs, pairwise, validPairs } from './pairwise.ts'

const ROWS = pairwise(FACTORS, isValid)

test('the matrix has every valid pair of choices, and no other', () => {
  expect(coveredPairs(ROWS)).toEqual(validPairs(FACTORS, isValid))
})

for (const row of ROWS) {
  test.concurrent(nameOf(row), async (context) => {
    const project = await installProject(row, context)
    await project.expectToPass([
      row.eslint && 'lint',
      row.typescript && 'typecheck',
      row.vitest && 'test:unit',
      'build',
      row.playwright && 'test:e2e',
    ])
    expect(await project.listChanges()).toEqual([])
  })
}
