import path from 'node:path'
import { expect, test } from 'vitest'
import { withThreads } from '../../src/sass/with-threads.ts'

// It has sass and sass-loader 16.
const root = path.join(import.meta.dirname, '../../../e2e')
const legacy = { api: 'legacy', sassOptions: { includePaths: ['a'] } }

test.each([undefined, 'sass'])('the implementation %s is run in threads', (implementation) => {
  expect(withThreads({ ...legacy, implementation }, root)).toEqual({
    ...legacy,
    implementation: {
      info: expect.stringMatching(/^dart-sass\t1\./),
      render: expect.any(Function),
    },
  })
})

test.each([
  { api: undefined },
  { api: 'modern-compiler' },
  { implementation: 'sass-embedded' },
  { sassOptions: () => ({}) },
  { sassOptions: { importer: [() => null] } },
  { sassOptions: { functions: { 'gap()': () => null } } },
  { sassOptions: { logger: {} } },
  { sassOptions: { pkgImporter: new (class Importer {})() } },
])('Sass is left to the loader with %o', (given) => {
  const options = { ...legacy, ...given }
  expect(withThreads(options, root)).toBe(options)
})
