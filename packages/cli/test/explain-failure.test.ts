import { expect, test } from 'vitest'
import { explainFailure } from '../src/system/package-managers/explain-failure.ts'
import { temporaryFolder } from './temporary-folder.ts'

test.each([
  ['npm error code ENOSPC', 'The disk is full'],
  ['npm error code E401', 'token'],
  [' ERR_PNPM_FETCH_403  GET https://a.test/x: Forbidden - 403', 'token'],
  ['YN0041: x@npm:1.0.0: Invalid authentication (as an anonymous user)', 'token'],
  [' ERR_PNPM_PEER_DEP_ISSUES  Unmet peer dependencies', 'strict-peer-dependencies'],
  ['npm warn ERESOLVE overriding peer dependency\nnpm error code E500', 'your network'],
])('"%s" gets a fitting hint', (output, hint) => {
  expect(explainFailure('npm', 'install', temporaryFolder().cwd, output)).toMatchObject({
    code: 'PACKAGE_MANAGER_FAILED',
    message: expect.stringContaining(output),
    hint: expect.stringContaining(hint),
  })
})

test.each([
  [Buffer.from('\uFEFF{}', 'utf16le'), 'package.json, because it is UTF-16'],
  ['{ "a": 1, }', 'package.json, because it has a comment or a trailing comma'],
  ['\uFEFF{}', '"npm install" failed'],
])('a package.json that only tool can read is named as the cause', (content, message) => {
  const { cwd, write } = temporaryFolder()
  write('package.json', content)
  expect(explainFailure('npm', 'install', cwd, 'EJSONPARSE').message).toContain(message)
})
