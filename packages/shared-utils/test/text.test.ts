import path from 'node:path'
import { describe, expect, test } from 'vitest'
import {
  decodeText,
  detectEncoding,
  parseJson,
  parseJsonObject,
  readJsonObject,
  readText,
} from '../src/index.ts'
import { tempFolder } from './temp-folder.ts'

const little = (text) => Buffer.from(text, 'utf16le')
const big = (text) => little(text).swap16()

describe('decodeText', () => {
  const text = 'TITLE=café 项目 😀\nOTHER_SETTING=plain words\n'

  test.each([
    ['UTF-8', Buffer.from(text)],
    ['a mark', Buffer.from(`\uFEFF${text}`)],
    ['two marks', Buffer.from(`\uFEFF\uFEFF${text}`)],
    ['CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['CR', Buffer.from(text.replaceAll('\n', '\r'))],
    ['UTF-16LE', little(`\uFEFF${text}`)],
    ['UTF-16BE', big(`\uFEFF${text}`)],
    ['unmarked UTF-16LE', little(text)],
    ['unmarked UTF-16BE', big(text)],
  ])('reads %s', (_, bytes) => {
    expect(decodeText(bytes, '.env')).toBe(text)
  })

  test.each([
    ['a code page', Buffer.from('A=1\nB=café\n', 'latin1'), 2],
    ['a code page after a real U+FFFD', Buffer.from('A=\xef\xbf\xbd\nB=é\n', 'latin1'), 2],
    ['a code page with CR line ends', Buffer.from('A=1\rB=café\r', 'latin1'), 2],
    ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 65, 0, 0, 0]), 1],
    ['UTF-8 with a UTF-16 line appended', Buffer.concat([Buffer.from(text), little('B=2\n')]), 3],
  ])('refuses %s and names the line', (_, bytes, line) => {
    expect(() => decodeText(bytes, '.env')).toThrow(
      `.env is not UTF-8 or UTF-16 text (see line ${line})`,
    )
  })

  test.each([little, big])('reads unmarked UTF-16 that is mostly not ASCII', (encode) => {
    for (const typed of ['A=项目的名称和说明一上\n', '# Привет\nИМЯ=значение', 'A=1\nਪੰਜਾਬੀ']) {
      expect(decodeText(encode(typed), 'f')).toBe(typed)
    }
  })

  const marked = little('\uFEFFA=1\r\n')
  test.each([
    [Buffer.from('A=é', 'latin1'), 'line 1): it seems to be in a legacy code page'],
    [Buffer.from([0, 0, 0xfe, 0xff, 0, 0, 0, 65]), 'it is UTF-32'],
    [Buffer.from([65, 0, 0, 0, 66, 0, 0, 0]), 'NUL bytes'],
    [little('\uFEFFA=1\nB=\uD83D\n'), 'line 2): it holds half of a surrogate pair'],
    [
      Buffer.concat([marked, Buffer.from('B=2\n')]),
      'line 2): it starts as UTF-16 and ends as UTF-8',
    ],
    [Buffer.concat([marked, Buffer.from('B=22\n')]), 'line 2): it starts as UTF-16, but'],
    [Buffer.concat([Buffer.from('A=1\n'), little('A_LONG_NAME=and a long value\n')]), 'line 2'],
  ])('names the cause: %$', (bytes, cause) => {
    expect(() => decodeText(bytes, 'f')).toThrow(cause)
  })

  test('tells images from text', () => {
    const png = Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex')
    expect(detectEncoding(png)).toBe('binary')
    expect(detectEncoding(Buffer.alloc(0))).toBe('utf-8')
  })
})

test('readText tells empty, missing and folder apart', () => {
  const root = tempFolder({ empty: '' })
  expect(readText(path.join(root, 'empty'))).toBe('')
  expect(readText(path.join(root, 'missing'))).toBeUndefined()
  expect(readText(path.join(root, 'empty/below'))).toBeUndefined()
  expect(() => readText(root)).toThrow('is a folder')
})

describe('parseJson', () => {
  test('accepts comments and trailing commas', () => {
    expect(parseJson('{ // why\n "a": [1, null, "//",], /* b */ }', 'f')).toEqual({
      a: [1, null, '//'],
    })
  })

  test('keeps __proto__ as data', () => {
    const value = parseJsonObject('{ "__proto__": { "polluted": true } }', 'f')
    expect(Object.keys(value)).toEqual(['__proto__'])
    expect(value.polluted).toBeUndefined()
  })

  test.each([
    ['{\n  "a": 1\n  "b": 2\n}', 'f:3:3 is not valid JSON: comma expected'],
    ["{ 'a': 1 }", 'f:1:3 is not valid JSON'],
    ['{} {}', 'f:1:4 is not valid JSON: end of file expected'],
    ['// nothing', 'value expected'],
    [' \n', 'it is empty'],
    ['{ “a”: 1 }', 'f:1:3 is not valid JSON: it has curly quotes'],
    ['{ "a”: "b" }', 'curly quotes'],
    ['{ "a": "b” \n}', 'curly quotes'],
    ['{ "a": "“b”" "c": 1 }', 'comma expected'],
    ['{ "a":\u00A01 }', 'f:1:7 is not valid JSON: it holds a no-break space (U+00A0)'],
    ['{\u200B}', 'an invisible character (U+200B)'],
    ['{ "a": "C:\\work" }', 'a backslash in a string must be doubled'],
    ['{\n# why\n}', 'a comment starts with //'],
    ['{\n<<<<<<< HEAD\n}', 'f:2:1 is not valid JSON: it holds the markers of a merge conflict'],
  ])('locates the fault in %j', (text, message) => {
    expect(() => parseJson(text, 'f')).toThrow(message)
  })

  test('takes the last of two equal keys, or refuses them when asked', () => {
    const text = '{ "a": { "b": 1,\n "b": 2 } }'
    expect(parseJson(text, 'f')).toEqual(JSON.parse(text))
    expect(() => parseJson(text, 'f', { uniqueKeys: true })).toThrow(
      'f:2:2 is not valid JSON: the key "b" is there twice',
    )
  })

  test('limits nesting', () => {
    expect(parseJson('[{ "a": 1 }]', 'f', { maxDepth: 2 })).toEqual([{ a: 1 }])
    expect(() => parseJson('[{ "a": [] }]', 'f', { maxDepth: 2 })).toThrow('limit is 2 levels')
  })

  test('reports endless nesting', () => {
    expect(() => parseJson('['.repeat(200_000), 'f')).toThrow('nested too deeply')
  })

  test.each(['[]', 'null', '"text"'])('%s is not an object', (text) => {
    expect(() => parseJsonObject(text, 'f')).toThrow('f must hold a JSON object')
  })

  test('reads a file that Windows saved', () => {
    const root = tempFolder({ 'a.json': little('\uFEFF{\r\n"name": "é"\r\n}\r\n') })
    expect(readJsonObject(path.join(root, 'a.json'))).toEqual({ name: 'é' })
  })
})
