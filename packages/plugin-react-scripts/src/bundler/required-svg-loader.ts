import path from 'node:path'
import type { LoaderContext } from '../engine/loader-context.ts'

/**
 * What `require('./logo.svg')` gives. From react-scripts 4 on that is a module, and before it was
 * the address, so this module also turns into the address where a string is wanted.
 */
export default function requiredSvgLoader(this: LoaderContext): string {
  const request = JSON.stringify(`./${path.basename(this.resourcePath).replace(/[#?]/g, '\0$&')}`)
  return `import url from ${request}
export { ReactComponent } from ${request}
export default url
export function toString() { return url }
`
}
