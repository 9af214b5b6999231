import { parseXml, XmlElement, XmlText } from '@rgrove/parse-xml'
import { camelCase } from '@tool/internal/text'

const toPropName = (name: string): string => camelCase(name, /[-:]./g)

const RENAMED: Record<string, string> = {
  class: 'className',
  tabindex: 'tabIndex',
  crossorigin: 'crossOrigin',
}

/** A name in the namespace of a drawing program, which means nothing to a browser. */
const isForeign = (name: string): boolean =>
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
function toProps(attributes: Record<string, string>): Record<string, unknown> {
  const props: Record<string, unknown> = {}
  for (const [name, value] of Object.entries(attributes)) {
    if (isForeign(name) || /^on/i.test(name)) continue
    const key = RENAMED[name] ?? (/^(data|aria)-/.test(name) ? name : toPropName(name))
    props[key] = name === 'style' ? toStyle(value) : value
  }
  return props
}

const quote = JSON.stringify
const HOLDS_TEXT = /^(text|tspan|textPath)$/

const isDrawn = ({ name }: XmlElement): boolean =>
  !isForeign(name) && name !== 'metadata' && name !== 'script'

function elementCode(element: XmlElement): string {
  const children = /^(style|title)$/.test(element.name)
    ? [quote(element.text)]
    : childrenCode(element)
  return `h(${[quote(element.name), quote(toProps(element.attributes)), ...children].join(', ')})`
}

function childrenCode({ name, children }: XmlElement, skipped?: XmlElement): string[] {
  return children.flatMap((child) => {
    if (child instanceof XmlElement)
      return isDrawn(child) && child !== skipped ? elementCode(child) : []
    const isText = child instanceof XmlText && (HOLDS_TEXT.test(name) || child.text.trim() !== '')
    return isText ? quote(child.text) : []
  })
}

function parseSvg(source: string): XmlElement {
  // Some drawing programs declare entities of their own, which the parser does not read.
  const declared = source.matchAll(/<!ENTITY\s+(\S+)\s+(["'])(.*?)\2/gs)
  const entities = new Map([...declared].map(([, name, , text]) => [`&${name};`, text]))
  const { root } = parseXml(source.trimStart(), {
    resolveUndefinedEntity: (entity) => entities.get(entity),
  })
  if (root?.name !== 'svg') throw new Error('Its root element is not <svg>.')
  return root
}

/** The body of a function of `props` and `ref` that draws an SVG file with `h`. */
export function componentCode(source: string): string {
  const root = parseSvg(source)
  const title = root.children.find(
    (child): child is XmlElement => child instanceof XmlElement && child.name === 'title',
  )
  const children = [
    `title === undefined ? ${title ? elementCode(title) : null} : title ? h('title', { id: props.titleId }, title) : null`,
    ...childrenCode(root, title),
  ]
  return `var title = props.title
  var all = Object.assign(${quote(toProps(root.attributes))}, props, { ref: ref })
  if (props.titleId && !all['aria-labelledby']) all['aria-labelledby'] = props.titleId
  delete all.title
  delete all.titleId
  return h('svg', all, ${children.join(', ')})`
}
