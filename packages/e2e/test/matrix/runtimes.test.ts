import { test } from 'vitest'
import { runCycle } from './runtime-cycle.ts'

// The oldest and the newest that a user may have. runtimes.matrix.ts has those in between.
test.for([
  { node: 20, manager: 'npm', version: 10, framework: 'react', engine: 'rspack' },
  { node: 26, manager: 'npm', version: 12, framework: 'vue', engine: 'rspack' },
  { node: 26, manager: 'pnpm', version: 12, framework: 'react', engine: 'webpack' },
])('a whole cycle on Node $node with $manager $version', runCycle)
