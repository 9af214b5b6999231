import { camelCase } from '@tool/internal/text'

const toPropName = (name: string): string => camelCase(name, /[-:]./g)

const RENAMED: Record<string, string> = {
  class: 'className',
  tabindex: 'tabIndex',
  crossorigin: 'crossOrigin',
}

/** A name in the namespace of a drawing program, which means nothing to a browser. */
export const isForeign = (name: string): boolean =>
  name.includes(':') && !/^(xlink|xml):|^xmlns:xlink$/.test(name)

function toStyle(text: string): Record<string, string> {
  // A semicolon inside quotes or brackets, as in a data URL, does not end a declaration.
  const declarations = text
    .replace(/\/\*[^]*?\*\//g, '')
    .match(/("[^"]*"|'[^']*'|\([^)]*\)|[^;])+/g)
  const style: Record<string, string> = {}
  for (const declaration of declarations ?? []) {
    const [, name, value] = /^\s*([\w-]+)\s*:([^]+)/.exec(declaration) ?? []
    if (name && value) style[name.startsWith('--') ? name : toPropName(name)] = value.trim()
  }
  return style
}

/** An SVG element's attributes as React spells them. Inline event handlers are left out. */
export function toProps(attributes: Record<string, string>): Record<string, unknown> {
  const props: Record<string, unknown> = {}
  for (const [name, value] of Object.entries(attributes)) {
    if (isForeign(name) || /^on/i.test(name)) continue
    const key = RENAMED[name] ?? (/^(data|aria)-/.test(name) ? name : toPropName(name))
    props[key] = name === 'style' ? toStyle(value) : value
  }
  return props
}
