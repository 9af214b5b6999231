import { test } from 'vitest'
import { ejectAndReturn } from './eject-and-return.ts'

test('an ejected Rspack project builds and serves as before, and returns', () =>
  ejectAndReturn('rspack', 'vue,typescript,router,eslint,rspack'))
