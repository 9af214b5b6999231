import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { readOwnManifest } from '../src/options/manifest.ts'
import { addTags } from '../src/output/add-tags.ts'

const MANIFEST = '{\n  "name": "café"\n}\n'

function read(content: string | Buffer): unknown {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'tool-pwa-'))
  onTestFinished(() => fs.rmSync(dir, { recursive: true }))
  fs.writeFileSync(path.join(dir, 'manifest.webmanifest'), content)
  return readOwnManifest(path.join(dir, 'manifest.webmanifest'))
}

test('a manifest may have a byte-order mark and CRLF', () => {
  expect(read(`\uFEFF${MANIFEST.replaceAll('\n', '\r\n')}`)).toEqual({ name: 'café' })
})

test.each([
  ['UTF-16', Buffer.from(`\uFEFF${MANIFEST}`, 'utf16le')],
  ['legacy code page', Buffer.from(MANIFEST, 'latin1')],
  ['comment', `// Mine\n${MANIFEST}`],
  ['trailing comma', '{ "name": "a", }'],
  ['empty', ''],
])('a manifest that a browser would misread is refused: %s', (cause, content) => {
  expect(() => read(content)).toThrow(new RegExp(`manifest\\.webmanifest.*${cause}`))
})

test('a setting stays text in the page', () => {
  const html = addTags('<head></head>', { base: '/$&/', themeColor: '"><script>$(x) <%' })
  expect(html).toContain('href="/$&#38;/manifest.webmanifest"')
  expect(html).toContain('content="&#34;>&#60;script>$(x) &#60;%"')
})
