import { test } from 'vitest'
import { ejectAndReturn } from '../eject/eject-and-return.ts'

test('an ejected webpack project builds and serves as before, and returns', () =>
  ejectAndReturn('webpack', 'react,typescript,router,eslint'))
