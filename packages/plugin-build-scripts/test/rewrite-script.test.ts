import { expect, test } from 'vitest'
import { rewriteScript } from '../src/generator/rewrite-script.ts'

test.each([
  ['build-scripts start -p 4000 -h a.test', 'tool-service serve --port 4000 --host a.test'],
  ['cross-env A="b c" npx build-scripts build', 'cross-env A="b c" npx tool-service build'],
  ['tsc && X=1 build-scripts test --jest-ci', 'tsc && X=1 tool-service test --jest-ci'],
  ['build-scripts start --mode local', 'tool-service serve --build-mode local'],
  ['build-scripts build --mode local-eu', 'tool-service build --mode local-eu'],
  [
    'concurrently "build-scripts start" "build-scripts test"',
    'concurrently "tool-service serve" "tool-service test"',
  ],
  ['echo build-scripts build', 'echo build-scripts build'],
  ['node build-scripts/start.js', 'node build-scripts/start.js'],
])('%s', (script, expected) => {
  expect(rewriteScript(script)).toBe(expected)
})
