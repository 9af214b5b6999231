import { test } from 'vitest'
import { checkProject } from './check-project.ts'
import { FACTORS, isValid, nameOf } from './factors.ts'
import { pairwise } from './pairwise.ts'

for (const row of pairwise(FACTORS, isValid))
  test.concurrent(nameOf(row), (context) => checkProject(row, context))
