type Props = Record<string, unknown>
type Directive = [directive: unknown, value: unknown, argument?: string, modifiers?: Props]

interface Vue3 {
  h(type: unknown, props: Props, children?: unknown): object
  isVNode(value: unknown): boolean
  mergeProps(...all: Props[]): Props
  resolveDirective(name: string): unknown
  withDirectives(node: object, directives: Directive[]): object
  Fragment: unknown
  Teleport: unknown
  vShow: unknown
  vModelDynamic: unknown
}

/** Makes the JSX factory for Vue 3. It reaches the browser as source, so it may use only `vue`. */
export function vue3Runtime(vue: Vue3): (type: unknown, given: Props, key?: unknown) => object {
  return (type, { children, ...given }, key) => {
    const isElement = typeof type === 'string' || type === vue.Fragment || type === vue.Teleport
    const props: Props = key === undefined ? {} : { key }
    const listeners: Props = {}
    const directives: Directive[] = []
    let slots: Props = {}

    for (const [attribute, value] of Object.entries(given)) {
      const match = /^v-([^:_]+)(?::([^_]+))?(.*)$/.exec(attribute)
      const [, name, argument, rest = ''] = match ?? []
      const modifiers = Object.fromEntries(
        rest
          .split('_')
          .slice(1)
          .map((flag) => [flag, true]),
      )
      if (!name) props[attribute] = value
      else if (name === 'slots') slots = { ...(value as Props) }
      else if (name === 'html') props.innerHTML = value
      else if (name === 'text') props.textContent = value
      else if (name === 'show') directives.push([vue.vShow, value])
      else if (name === 'model') {
        const [current, set] = value as unknown[]
        listeners[`onUpdate:${argument ?? 'modelValue'}`] = set
        if (isElement) directives.push([vue.vModelDynamic, current, undefined, modifiers])
        else props[argument ?? 'modelValue'] = current
        if (!isElement && rest) props[`${argument ?? 'model'}Modifiers`] = modifiers
      } else directives.push([vue.resolveDirective(name), value, argument, modifiers])
    }

    const isObject = Object.prototype.toString.call(children) === '[object Object]'
    if (typeof children === 'function') slots.default = children
    else if (isObject && !vue.isVNode(children)) Object.assign(slots, children)
    else if (children !== undefined) slots.default = () => [children].flat()

    const content = isElement ? (children === undefined ? undefined : [children].flat()) : slots
    const node = vue.h(type, vue.mergeProps(listeners, props), content)
    return directives.length > 0 ? vue.withDirectives(node, directives) : node
  }
}
