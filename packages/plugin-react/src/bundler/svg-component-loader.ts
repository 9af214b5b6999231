import path from 'node:path'
import { componentCode } from '../svg/component-code.ts'
import { decodeSvg } from '../svg/decode-svg.ts'

interface LoaderContext {
  resourcePath: string
  resourceQuery: string
  resourceFragment: string
}

const quote = JSON.stringify

/** The loader gets the file's bytes. */
export const raw = true

/** Exports an SVG file as `ReactComponent`. The default is its URL, or with `?react` the component. */
export default function svgComponentLoader(this: LoaderContext, bytes: Buffer): string {
  const file = path.basename(this.resourcePath)
  const isComponent = this.resourceQuery !== ''
  let body: string
  try {
    body = componentCode(decodeSvg(bytes, file))
  } catch (error) {
    const message = `${file} cannot be a component. ${(error as Error).message}`
    if (isComponent) throw Object.assign(new Error(message), { hideStack: true })
    // The importer may want only the URL, which does not depend on the content.
    body = `throw new Error(${quote(message)})`
  }
  const url = `./${file.replace(/[#?]/g, '\0$&')}?url${this.resourceFragment}`
  return `import { createElement as h, forwardRef } from ${quote('react')}
export var ReactComponent = /* @__PURE__ */ forwardRef(function Svg(props, ref) {
  ${body}
})
${isComponent ? 'export default ReactComponent' : `export { default } from ${quote(url)}`}
`
}
