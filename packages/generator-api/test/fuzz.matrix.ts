import { describe } from 'vitest'

// CI runs a sample of each of these properties. Here they get five times as many cases.
process.env.SEED_FACTOR ??= '5'

describe('code injection', () => import('./fuzz-code.test.ts'))
describe('package merging', () => import('./fuzz-package.test.ts'))
describe('damaged records', () => import('./fuzz-records.test.ts'))
