import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { readUntyped } from '../src/check/type-errors.ts'

const LIST = '# Mine\nsrc/café/a.ts\nsrc/[id].ts\n'

function read(content: string | Buffer): string[] {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), 'tool-types-'))
  onTestFinished(() => fs.rmSync(root, { recursive: true }))
  fs.writeFileSync(path.join(root, 'untyped-files.txt'), content)
  return [...readUntyped(root)]
}

test.each([
  ['a byte-order mark', `\uFEFF${LIST}`],
  ['UTF-16', Buffer.from(`\uFEFF${LIST}`, 'utf16le')],
  ['CRLF and spaces', LIST.replaceAll('\n', ' \r\n')],
  ['backslashes', LIST.replaceAll('/', '\\')],
  ['a leading dot', LIST.replaceAll('src', './src')],
])('a list with %s names the same files', (_, content) => {
  expect(read(content)).toEqual(['src/café/a.ts', 'src/[id].ts'])
})

test('a list in a code page is refused', () => {
  expect(() => read(Buffer.from(LIST, 'latin1'))).toThrow(/untyped-files\.txt is not UTF-8/)
})
