import { decodeText, detectEncoding } from '@tool/shared-utils'

const DECLARED = /^\s*<\?xml\s[^>]*\bencoding\s*=\s*["']([\w.:-]+)/

/** An SVG file's text. Unlike most formats, XML can name its code page, and browsers go by that. */
export function decodeSvg(bytes: Buffer, file: string): string {
  const declared = DECLARED.exec(bytes.toString('latin1', 0, 200))?.[1]
  // Editors convert a file to Unicode and leave its declaration behind.
  if (!declared || /^utf/i.test(declared) || detectEncoding(bytes) !== 'legacy') {
    return decodeText(bytes, file)
  }
  // Node's decoder for Western code pages drops letters such as the euro sign unless it streams.
  const decoder = new TextDecoder(declared, { fatal: true })
  return decoder.decode(bytes, { stream: true }) + decoder.decode()
}
