import { parse } from '@babel/parser'

interface Token {
  type: { label?: string }
  start: number
  end: number
}

function readTokens(source: string): Token[] {
  try {
    const plugins = ['jsx', 'flow', 'decorators-legacy'] as const
    return parse(source, { sourceType: 'unambiguous', plugins: [...plugins], tokens: true })
      .tokens as Token[]
  } catch {
    return []
  }
}

/** Babel takes a bare `>` or `}` in the text of an element. SWC wants an entity. */
export function escapeJsxText(source: string): string {
  const texts = readTokens(source).filter(({ type }) => type.label === 'jsxText')
  return texts.reduceRight((code, { start, end }) => {
    const text = code.slice(start, end).replaceAll('>', '&gt;').replaceAll('}', '&#125;')
    return code.slice(0, start) + text + code.slice(end)
  }, source)
}
