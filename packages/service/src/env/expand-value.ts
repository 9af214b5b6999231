const REFERENCE = /\\\$|\$([A-Za-z_]\w*)|\$\{([\w.]+)(:?[-+]|(?=\}))/

/** The index of the brace that closes an open one, or -1. */
function closingBrace(text: string): number {
  let depth = 0
  for (const { 0: brace, index } of text.matchAll(/[{}]/g)) {
    depth += brace === '{' ? 1 : -1
    if (depth < 0) return index
  }
  return -1
}

/**
 * Expands `$A`, `${A}`, `${A:-default}` and `${A:+alternative}` in one pass. dotenv-expand scans
 * its own output again, which mangles a value that holds `$` and never ends on some cycles.
 */
export function expandValue(text: string, lookUp: (name: string) => string | undefined): string {
  let result = ''
  let rest = text
  for (let match = REFERENCE.exec(rest); match; match = REFERENCE.exec(rest)) {
    const [start, bare, braced, operator = ''] = match
    result += rest.slice(0, match.index)
    rest = rest.slice(match.index + start.length)
    if (braced === undefined) {
      result += bare === undefined ? '$' : (lookUp(bare) ?? '')
      continue
    }
    const value = lookUp(braced)
    const end = closingBrace(rest)
    if (end < 0) {
      result += start
      continue
    }
    const operand = rest.slice(0, end)
    rest = rest.slice(end + 1)
    // As in dotenv-expand, and unlike in a shell, an empty value counts as unset without the colon too.
    if (operator.endsWith('+')) result += value ? expandValue(operand, lookUp) : ''
    else result += value || expandValue(operand, lookUp)
  }
  return result + rest
}
