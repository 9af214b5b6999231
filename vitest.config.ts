import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'
import { LongestFirst } from './scripts/vitest/longest-first.js'
import projects from './vitest.workspace.ts'

export default defineConfig({
  test: {
    projects,
    maxWorkers: Math.min(availableParallelism(), 6),
    sequence: { sequencer: LongestFirst },
    globalSetup: 'scripts/vitest/require-a-match.js',
  },
})
