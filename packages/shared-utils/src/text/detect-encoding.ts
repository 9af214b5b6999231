import { isUtf8 } from 'node:buffer'

/** What a file holds. `legacy` is text in some code page that the bytes do not name. */
export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'legacy' | 'binary'

type Utf16 = 'utf-16le' | 'utf-16be'

export const startsWith = (bytes: Uint8Array, mark: readonly number[]): boolean =>
  mark.every((byte, index) => bytes[index] === byte)

/** UTF-16 as it is, with its mark and any half of a surrogate pair. A last odd byte is left out. */
export function fromUtf16(bytes: Uint8Array, encoding: Utf16): string {
  const units = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)))
  return (encoding === 'utf-16be' ? units.swap16() : units).toString('utf16le')
}

// Any two bytes are some character. So the text must start in ASCII, which also gives the byte
// order, and hold nothing that people do not type.
function unmarkedUtf16(bytes: Uint8Array): Utf16 | undefined {
  if (bytes[0] !== 0 && bytes[1] !== 0) return undefined
  const encoding = bytes[0] === 0 ? 'utf-16be' : 'utf-16le'
  const text = fromUtf16(bytes, encoding)
  const isTyped =
    /^[\t\n\r -~]/.test(text) && !/(?![\t\n\r\f])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/u.test(text)
  return isTyped ? encoding : undefined
}

/** Tells UTF-8 and UTF-16, with or without a byte-order mark, from other text and from data. */
export function detectEncoding(bytes: Uint8Array): Encoding {
  if (bytes.length % 2 === 0 && !startsWith(bytes, [0xff, 0xfe, 0, 0])) {
    if (startsWith(bytes, [0xff, 0xfe])) return 'utf-16le'
    if (startsWith(bytes, [0xfe, 0xff])) return 'utf-16be'
    if (bytes.includes(0)) return unmarkedUtf16(bytes) ?? 'binary'
  }
  if (bytes.includes(0)) return 'binary'
  return isUtf8(bytes) ? 'utf-8' : 'legacy'
}
