import { expect, test } from 'vitest'
import { parseRemote } from '../src/system/git/remote.ts'

const parse = (text) => parseRemote(text, import.meta.dirname)

test.each([
  ['acme/web', 'https://github.com/acme/web.git', undefined],
  ['github:acme/web.git#release/1', 'https://github.com/acme/web.git', 'release/1'],
  ['gitlab:acme/team/web', 'https://gitlab.com/acme/team/web.git', undefined],
  ['bitbucket:acme/web#v2', 'https://bitbucket.org/acme/web.git', 'v2'],
  ['git+ssh://git@host.test/web.git', 'ssh://git@host.test/web.git', undefined],
  ['git@host.test:acme/web.git#main', 'git@host.test:acme/web.git', 'main'],
])('%s is a repository', (text, url, ref) => {
  const remote = parse(text)
  expect([remote.url, remote.ref]).toEqual([url, ref])
})

test.each([
  '',
  'nope',
  './a',
  '../a',
  '-a/b',
  '--upload-pack=x',
  'ssh://-o/x',
  'ssh://a@-o/x',
  'ext::sh',
])('"%s" is none', (text) => expect(parse(text)).toBeUndefined())
