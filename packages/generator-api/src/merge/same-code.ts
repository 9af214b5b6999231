import { isBinary, toText } from '../files/text.ts'
import type { Content } from '../files/view.ts'

// Languages where layout carries no meaning.
const FREE_FORM = /\.([cm]?[jt]s|[jt]sx|vue|css|scss|less|html|jsonc?)$/
const TOKEN = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`[^`]*`|[\p{L}\d_$]+|\S/gu

function tokensOf(text: string): string {
  const plain = text.replace(/\(([\w$]+)\)(?=\s*=>)/g, '$1')
  const tokens = (plain.match(TOKEN) ?? []).filter((token) => token !== ';')
  return tokens
    .filter((token, index) => token !== ',' || !/^[)\]}]?$/.test(tokens[index + 1] ?? ''))
    .map((token) => token.replace(/^'(.*)'$/, '"$1"'))
    .join(' ')
}

/** True when two pieces of a file differ only in what a formatter changes. */
export const sameTokens = (path: string, a: string, b: string): boolean =>
  FREE_FORM.test(path) && tokensOf(a) === tokensOf(b)

export const sameCode = (path: string, a: Content, b: Content): boolean =>
  !!a && !!b && !isBinary(a) && !isBinary(b) && sameTokens(path, toText(a), toText(b))
