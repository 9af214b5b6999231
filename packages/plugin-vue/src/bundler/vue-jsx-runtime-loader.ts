import { vue2Runtime } from '../jsx/vue2-runtime.ts'
import { vue3Runtime } from '../jsx/vue3-runtime.ts'

const VUE3_NAMES =
  'h, isVNode, mergeProps, resolveDirective, withDirectives, Fragment, Teleport, vShow, vModelDynamic'

// Before 2.7 Vue has no global `h`, so this one follows the instance that is rendering.
const OWN_H = `import Vue from ${JSON.stringify('vue')}
let rendering
const render = Vue.prototype._render
Vue.prototype._render = function () {
  const outer = rendering
  rendering = this
  try {
    return render.call(this)
  } finally {
    rendering = outer
  }
}
const h = (type, data, children) => (rendering || new Vue()).$createElement(type, data, children)`

/** Gives the module that compiled JSX calls. It stands in Vue's folder, so it finds the same Vue. */
export default function vueJsxRuntimeLoader(this: {
  getOptions(): { vue2: boolean; lacksH?: boolean }
}): string {
  const { vue2, lacksH } = this.getOptions()
  const names = vue2 ? 'h' : VUE3_NAMES
  return `${lacksH ? OWN_H : `import { ${names} } from ${JSON.stringify('vue')}`}
${vue2 ? "const Fragment = '#fragment'" : ''}
const jsx = (${String(vue2 ? vue2Runtime : vue3Runtime)})({ ${names} })
function createElement(type, { key, __self, __source, ...props }, ...children) {
  if (children.length > 0) props.children = children.length > 1 ? children : children[0]
  return jsx(type, props, key)
}
export { jsx, jsx as jsxs, jsx as jsxDEV, createElement, Fragment }
`
}
