import { afterAll } from 'vitest'
import { testEncoding } from '../../../e2e/harness/encoding-test.ts'
import { removeProjects } from '../../../e2e/harness/linked-project.ts'

afterAll(removeProjects)

testEncoding('vitest', 'test', 'vitest.config.js', 'legacy code page')
