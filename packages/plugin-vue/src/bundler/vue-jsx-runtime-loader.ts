import { vue2Runtime } from '../jsx/vue2-runtime.ts'
import { vue3Runtime } from '../jsx/vue3-runtime.ts'

const VUE3_NAMES =
  'h, isVNode, mergeProps, resolveDirective, withDirectives, Fragment, Teleport, vShow, vModelDynamic'

/** Gives the module that compiled JSX calls. It stands in Vue's folder, so it finds the same Vue. */
export default function vueJsxRuntimeLoader(this: { getOptions(): { vue2: boolean } }): string {
  const { vue2 } = this.getOptions()
  const names = vue2 ? 'h' : VUE3_NAMES
  return `import { ${names} } from ${JSON.stringify('vue')}
${vue2 ? "const Fragment = '#fragment'" : ''}
const jsx = (${String(vue2 ? vue2Runtime : vue3Runtime)})({ ${names} })
function createElement(type, { key, __self, __source, ...props }, ...children) {
  if (children.length > 0) props.children = children.length > 1 ? children : children[0]
  return jsx(type, props, key)
}
export { jsx, jsx as jsxs, jsx as jsxDEV, createElement, Fragment }
`
}
