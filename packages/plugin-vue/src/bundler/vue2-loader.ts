import path from 'node:path'
import type { Block, LoaderContext } from '../vue2/compiler.ts'
import { acceptClassesCode, hotCode } from '../vue2/hot-code.ts'
import { readComponent } from '../vue2/read-component.ts'

const quote = JSON.stringify

/** Turns a Vue 2.7 component into a module that imports its blocks and puts them together. */
export default function vue2Loader(
  this: LoaderContext<{ hotApi: string }>,
  source: string,
): string {
  const component = readComponent(this, source)
  const { id, script, descriptor } = component
  const { template, styles } = descriptor
  const file = `./${path.basename(this.resourcePath)}`
  const isProduction = this.mode === 'production'
  const isHot = this.hot && !isProduction

  /** The rules see a block under a name such as App.vue.ts, and treat it as that language. */
  const request = (block: Block, type: string, extension: string, more = ''): string => {
    const query = `?vue&type=${type}&id=${id}${block.src ? '&src=true' : ''}${more}`
    return quote(`${file}.${extension}${query}!=!${block.src ?? file}${query}`)
  }

  const lines: string[] = []
  if (script) {
    const from = script.src ? quote(script.src) : request(script, 'script', script.lang ?? 'js')
    lines.push(`import script from ${from}`, `export * from ${from}`)
  } else lines.push('var script = {}')
  lines.push(
    "var options = typeof script === 'function' ? script.options : script",
    // The shape that vue-loader gives it. The loaders of custom blocks and of Vuetify rely on that.
    'var component = { exports: script, options: options }',
    'var classes = {}',
  )

  const isFunctional = template?.attrs.functional !== undefined
  if (template) {
    const extension = /^tsx?$/.test(script?.lang ?? '') ? 'ts' : 'js'
    const more = `&lang=${template.lang ?? 'html'}${isFunctional ? '&functional=true' : ''}`
    lines.push(
      `import { render, staticRenderFns } from ${request(template, 'template', extension, more)}`,
      'options.render = render',
      'options.staticRenderFns = staticRenderFns',
      'options._compiled = true',
    )
    if (isFunctional) lines.push('options.functional = true')
  }

  for (const [index, style] of styles.entries()) {
    const flags = `${style.scoped ? '&scoped=true' : ''}${style.module ? '&module=true' : ''}`
    const extension = `${index}.${style.lang ?? 'css'}`
    const from = request(style, 'style', extension, `&index=${index}${flags}`)
    if (!style.module) lines.push(`import ${from}`)
    else {
      const name = quote(style.module === true ? '$style' : style.module)
      const assign = `classes[${name}] = style${index}`
      lines.push(`import style${index} from ${from}`, assign)
      if (isHot) lines.push(acceptClassesCode(component, from, assign))
    }
  }
  if (styles.some(({ scoped }) => scoped)) lines.push(`options._scopeId = 'data-v-${id}'`)
  if (styles.some(({ module }) => module)) lines.push(EXPOSE_CLASSES)

  for (const [index, block] of descriptor.customBlocks.entries()) {
    const { src: _, ...attrs } = block.attrs
    const given = Object.entries(attrs).map(([name, value]): [string, string] => [
      name,
      String(value),
    ])
    const more = `&index=${index}&blockType=${block.type}&${String(new URLSearchParams(given))}`
    const extension = `${index}.${attrs.lang === 'json' ? 'json' : 'block'}`
    const src = typeof block.attrs.src === 'string' ? block.attrs.src : undefined
    lines.push(
      `var block = require(${request({ ...block, src }, 'custom', extension, more)})`,
      "if (typeof (block = block.default || block) === 'function') block(component)",
    )
  }

  lines.push('\n/* hot reload */')
  if (!isProduction) {
    lines.push(`options.__file = ${quote(component.name)}`)
    if (isHot) lines.push(hotCode(component, this.getOptions().hotApi))
  }
  return [...lines, 'export default component.exports'].join(';\n')
}

// Getters, so that a hot update of the class names reaches the instances that exist.
const EXPOSE_CLASSES = `function exposeClasses() {
  Object.keys(classes).forEach(function (name) {
    Object.defineProperty(this, name, { configurable: true, get: function () { return classes[name] } })
  }, this)
}
if (options.functional) {
  var ownRender = options.render
  options.render = function (h, context) {
    exposeClasses.call(context)
    return ownRender(h, context)
  }
} else options.beforeCreate = [exposeClasses].concat(options.beforeCreate || [])`
