import { availableParallelism } from 'node:os'
import type { TestProjectInlineConfiguration } from 'vitest/config'

const projects: TestProjectInlineConfiguration[] = [
  {
    test: {
      name: 'unit',
      include: ['packages/*/test/**/*.test.ts'],
      exclude: ['packages/e2e/**', 'packages/*/test/e2e/**'],
      testTimeout: 60_000,
    },
  },
  {
    test: {
      name: 'e2e',
      include: ['packages/*/test/e2e/**/*.test.ts', 'packages/e2e/test/**/*.test.ts'],
      // Yarn 1 can wait minutes for a slow registry.
      testTimeout: 600_000,
      hookTimeout: 600_000,
      expect: { poll: { timeout: 60_000, interval: 100 } },
    },
  },
  {
    test: {
      name: 'matrix',
      include: ['packages/*/test/**/*.matrix.ts'],
      maxConcurrency: availableParallelism(),
      testTimeout: 900_000,
      hookTimeout: 600_000,
      expect: { poll: { timeout: 60_000, interval: 100 } },
    },
  },
]

export default projects
