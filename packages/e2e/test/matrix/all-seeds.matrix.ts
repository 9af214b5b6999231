import { describe } from 'vitest'

// CI runs a sample of each of these properties. Here they get five times as many cases.
process.env.SEED_FACTOR ??= '5'

describe('laws in memory', () => import('../../../generator-api/test/laws.test.ts'))
describe('code injection', () => import('../../../generator-api/test/fuzz-code.test.ts'))
describe('package merging', () => import('../../../generator-api/test/fuzz-package.test.ts'))
describe('damaged records', () => import('../../../generator-api/test/fuzz-records.test.ts'))
describe('laws on disk', () => import('../lifecycle/laws.test.ts'))
describe('interruptions', () => import('../../../cli/test/e2e/lifecycle/interruptions.test.ts'))
