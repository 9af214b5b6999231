import { BaseSequencer } from 'vitest/node'

/** The files that take minutes, longest first. Most are short, and install real projects. */
const LONGEST = [
  'cli/test/e2e/manager-settings.test.ts',
  'e2e/test/matrix/cycle.test.ts',
  'e2e/test/distribution/published.test.ts',
  'e2e/test/distribution/self-contained.test.ts',
  'cli/test/e2e/package-managers.test.ts',
  'e2e/test/matrix/runtimes.test.ts',
  'cli/test/e2e/lifecycle/interruptions.test.ts',
  'e2e/test/lifecycle/laws.test.ts',
  'e2e/test/adopt/installed.test.ts',
  'e2e/test/eject/installed.test.ts',
  'e2e/test/lifecycle/plugin-authors.test.ts',
  'generator-api/test/e2e/laws.test.ts',
]

function rank({ moduleId }) {
  const index = LONGEST.findIndex((file) => moduleId.endsWith(`/packages/${file}`))
  return index === -1 ? LONGEST.length : index
}

/**
 * Starts the longest files first, so that none runs alone at the end. Vitest knows durations only
 * from an earlier run; in a fresh checkout it goes by the size of a file.
 */
export class LongestFirst extends BaseSequencer {
  async sort(files) {
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b))
  }
}
