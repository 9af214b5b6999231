import { parseXml, XmlElement, XmlText } from '@rgrove/parse-xml'
import { isForeign, toProps } from './to-props.ts'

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
