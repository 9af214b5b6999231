import { testAddAndRemove } from '../../e2e/harness/add-remove-tests.ts'

testAddAndRemove('babel')
