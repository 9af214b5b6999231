import { expect, test } from 'vitest'
import { decodeSvg } from '../src/svg/decode-svg.ts'

const svg = (encoding: string, text = 'café €'): string =>
  `<?xml version="1.0" encoding="${encoding}"?>\n<svg><text>${text}</text></svg>`

test.each([
  ['a byte-order mark', Buffer.from(`\uFEFF${svg('UTF-8')}`)],
  ['CRLF', Buffer.from(svg('UTF-8').replace('\n', '\r\n'))],
  ['UTF-16', Buffer.from(`\uFEFF${svg('UTF-16')}`, 'utf16le')],
  ['a declared code page', Buffer.from(svg('windows-1252', 'caf\xe9 \x80'), 'latin1')],
  ['UTF-8 under an old declaration', Buffer.from(svg('iso-8859-1'))],
])('an SVG file with %s keeps its text', (_, bytes) => {
  expect(decodeSvg(bytes, 'a.svg')).toMatch(/^<\?xml.*\n<svg><text>café €</)
})

test.each([
  ['UTF-8', /a\.svg is not UTF-8.*line 2/],
  ['klingon', /"klingon" encoding is not supported/],
])('a code page that is declared as %s is refused', (declared, message) => {
  expect(() => decodeSvg(Buffer.from(svg(declared, 'caf\xe9'), 'latin1'), 'a.svg')).toThrow(message)
})
