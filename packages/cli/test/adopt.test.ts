import { expect, test } from 'vitest'
import { detectToolchain } from '../src/commands/adopt/detect-toolchain.ts'
import { readBuildScript } from '../src/commands/adopt/trial-build.ts'

test.each([
  [{ devDependencies: { '@vue/cli-service': '4' } }, 'Vue CLI'],
  [{ dependencies: { '@alib/build-scripts': '0.1' } }, 'build-scripts'],
  [{ scripts: { dev: 'cross-env A=1 react-scripts --inspect start' } }, 'react-scripts'],
  [
    { dependencies: { '@vue/cli-service': '5' }, scripts: { build: 'react-scripts build' } },
    'react-scripts',
  ],
  [{ scripts: { build: 'node build-scripts/all.js && react-scripts-ts build' } }, undefined],
])('%j is built by %s', (manifest, name) => {
  expect(detectToolchain(manifest)?.name).toBe(name)
})

test.each([
  [{ serve: 'tool-service serve' }, [], {}],
  [{ a: 'tool-service build --mode a', build: 'tool-service build' }, [], {}],
  [{ 'build:x': 'tool-service build --watch --mode x && cp a b' }, ['--mode', 'x'], {}],
  [
    { build: `rimraf x; cross-env A="b c" D='&&' npx tool-service build --dest "my dir" > log` },
    ['--dest', 'my dir'],
    { A: 'b c', D: '&&' },
  ],
  [{ build: 'A=$(date) B=1 tool-service build --mode $STAGE' }, [], { B: '1' }],
])('the trial build follows the scripts %j', (scripts, flags, env) => {
  const call = readBuildScript({ scripts })
  expect([call.flags, call.env]).toEqual([flags, env])
})
