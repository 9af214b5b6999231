const TOKEN = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`[^`]*`|[\p{L}\d_$]+|\S/gu

function tokensOf(text: string): string {
  const plain = text.replace(/\(([\w$]+)\)(?=\s*=>)/g, '$1')
  const tokens = (plain.match(TOKEN) ?? []).filter((token) => token !== ';')
  return tokens
    .filter((token, index) => token !== ',' || !/^[)\]}]?$/.test(tokens[index + 1] ?? ''))
    .map((token) => token.replace(/^'(.*)'$/, '"$1"'))
    .join(' ')
}

/** True when two pieces of code differ only in what a formatter changes. */
export const sameTokens = (a: string, b: string): boolean => tokensOf(a) === tokensOf(b)
