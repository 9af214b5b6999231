import { expect, test } from 'vitest'
import { listOwnDependencies, listRanges } from '../../../../scripts/versions/list-ranges.js'
import { planResolution } from '../../../cli/src/package-managers/tested-set.ts'
import tested from '../../../cli/src/package-managers/tested-versions.json' with { type: 'json' }
import { describeTestedSet } from './tested-set-cases.ts'

// The slow suite has the other versions of npm and pnpm.
describeTestedSet(['npm 10', 'pnpm 12', 'Yarn 1', 'Yarn 4', 'Bun'])

test('the set covers every official range, or "npm run refresh-versions" is due', async () => {
  const change = { previous: {}, isAllOfficial: false }
  const untested = (await listRanges()).filter(
    ([name, range]) => !planResolution({ dependencies: { [name]: range } }, change, undefined),
  )
  expect([untested, tested.dependenciesOf]).toEqual([[], listOwnDependencies()])
})
