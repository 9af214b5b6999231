import { expect, test } from 'vitest'
import { readTestArgs } from '../src/jest/run-tests.ts'
import { proxyRules } from '../src/serve/configure-server.ts'
import { publicUrl, servedPath } from '../src/settings/apply-settings.ts'

test.each([
  [undefined, undefined, '/', '/'],
  ['https://example.test', '', '/', '/'],
  ['https://example.test/shop#readme', undefined, '/shop/', '/shop/'],
  ['.', undefined, './', '/'],
  ['/shop', 'https://cdn.test/v1', 'https://cdn.test/v1/', '/v1/'],
])('homepage %s with PUBLIC_URL %s', (homepage, variable, built, served) => {
  expect(publicUrl(homepage, variable)).toBe(built)
  expect(servedPath(built)).toBe(served)
})

test.each([
  ['App --coverage', '--watch=true App --coverage'],
  ['--watchAll=false', '--watchAll=false'],
  ['--watchAll', '--watchAll'],
  ['--mode ci --inspect-brk --engine=rspack App', '--watch=true App'],
])('test %s', (words, jest) => {
  expect(readTestArgs(words.split(' '), '--watch').jest.join(' ')).toBe(jest)
})

test('the keys of a proxy object are regular expressions', () => {
  const [rule] = proxyRules({ '/api/.*\\.json': { target: 'http://localhost:1' } }, []) ?? []
  const matches = rule?.context as (path: string) => boolean
  expect(['/api/a.json', '/api/a'].map((path) => matches(path))).toEqual([true, false])
  expect(() => proxyRules({ '/api': {} }, [])).toThrow('no "target" for "/api"')
})
