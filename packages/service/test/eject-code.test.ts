import { expect, test } from 'vitest'
import { printCode } from '../src/commands/eject/code.ts'
import { createReferences } from '../src/commands/eject/references.ts'
import { rewriteScripts } from '../src/commands/eject/rewrite-scripts.ts'
import { toCode } from '../src/commands/eject/to-code.ts'

test.for([
  [{ path: '/app/dist' }, "{ path: fromRoot('dist') }"],
  [{ entry: './src/app.js' }, "{ entry: './src/app.js' }"],
  [{ filename: 'js/app/[name].js' }, "{ filename: 'js/app/[name].js' }"],
  [{ publicPath: '/app/' }, "{ publicPath: '/app/' }"],
  [{ proxy: [{ context: '/app/api' }] }, "{ proxy: [{ context: '/app/api' }] }"],
  [{ data: '@use "/app/a";' }, `{ data: '@use "' + root + '/a";' }`],
])('in a project at /app, %j keeps its meaning', ([value, source]) => {
  expect(printCode(toCode(value, { references: createReferences('/app') }))).toBe(source)
})

test.for([
  ['serve --host --open', 'webpack serve --host 0.0.0.0 --open'],
  ['serve --https', undefined],
  ['serve --host app.test', 'webpack serve --host app.test'],
  ['build --dry-run', undefined],
  ['build --task app,server', undefined],
])('the script %s gets flags that the engine knows, or a note', ([call, plain]) => {
  const commands = { serve: 'webpack serve', build: 'webpack build' }
  const { scripts, notes } = rewriteScripts({ a: `tool-service ${call}` }, commands)
  expect([scripts.a, notes.length]).toEqual(plain ? [plain, 0] : [`tool-service ${call}`, 1])
})
