import { test } from 'vitest'
import { runCycle } from './runtime-cycle.ts'

const VUE = { framework: 'vue', store: 'usual', css: 'sass', babel: true, pwa: true }
const REACT = { framework: 'react', store: 'usual', css: 'tailwind', babel: true, pwa: true }

test.for([
  { node: 20, manager: 'pnpm', version: 10, ...VUE, engine: 'webpack' },
  { node: 22, manager: 'npm', version: 10, ...REACT, engine: 'webpack' },
  { node: 22, manager: 'pnpm', version: 11, ...VUE, engine: 'rspack' },
  { node: 24, manager: 'npm', version: 11, ...REACT, engine: 'rspack' },
  { node: 26, manager: 'npm', version: 12, ...REACT, engine: 'webpack' },
  { node: 26, manager: 'pnpm', version: 12, ...VUE, engine: 'rspack' },
])('a whole cycle on Node $node with $manager $version', runCycle)
