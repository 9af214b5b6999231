type Props = Record<string, unknown>

interface Vue2 {
  h(type: unknown, data: Props, children?: unknown): object
}

/** Makes the JSX factory for Vue 2.7. It reaches the browser as source, so it may use only `vue`. */
export function vue2Runtime(vue: Vue2): (type: unknown, given: Props, key?: unknown) => unknown {
  const AS_GIVEN = /^(class|staticClass|style|ref|refInFor|slot)$/
  const GROUPED = /^(attrs|props|domProps|on|nativeOn|hook|scopedSlots)(?:-?([A-Z].*)|-(.+))?$/
  const LIVE = /^(input|textarea|select|option) value$|^input checked$|^option selected$/

  return (type, { children, ...given }, key) => {
    if (type === '#fragment') return [children].flat()
    const groups: Record<string, Props> = {}
    const directives: unknown[] = []
    const data: Props = { key }
    const add = (group: string, name: string, value: unknown): void => {
      const members = (groups[group] ??= {})
      const isSecondListener = /^(on|nativeOn)$/.test(group) && name in members
      members[name] = isSecondListener ? [members[name], value].flat() : value
    }

    function bindModel(current: unknown, set: (value: unknown) => void, flags: string[]): void {
      const convert = (value: unknown): unknown => {
        if (typeof value !== 'string') return value
        if (flags.includes('number') && !isNaN(parseFloat(value))) return parseFloat(value)
        return flags.includes('trim') ? value.trim() : value
      }
      const callback = (value: unknown): void => set(convert(value))
      const onEvent = (event: string, read: (target: Props) => unknown): void =>
        add('on', event, ({ target }: { target: Props }) => target.composing || set(read(target)))

      if (type !== 'input' && type !== 'textarea' && type !== 'select')
        data.model = { value: current, callback }
      else if (given.type === 'radio') {
        add('domProps', 'checked', current === given.value)
        onEvent('change', () => given.value)
      } else if (given.type === 'checkbox') {
        const list = Array.isArray(current) ? (current as unknown[]) : undefined
        const others = list?.filter((item) => item !== given.value)
        add('domProps', 'checked', list ? list.includes(given.value) : current)
        onEvent('change', ({ checked }) => others?.concat(checked ? [given.value] : []) ?? checked)
      } else {
        // Vue's own directive selects the options, and marks text that is still being composed.
        directives.push({
          name: 'model',
          value: current,
          modifiers: { lazy: flags.includes('lazy') },
        })
        if (type !== 'select') add('domProps', 'value', current)
        onEvent(type === 'select' || flags.includes('lazy') ? 'change' : 'input', (target) => {
          if (type !== 'select') return convert(target.value)
          const options = Array.from(target.selectedOptions as ArrayLike<Props>)
          const values = options.map((option) => convert(option._value ?? option.value))
          return target.multiple ? values : values[0]
        })
      }
    }

    for (const [written, value] of Object.entries(given)) {
      const attribute = written.replace(
        /^v([A-Z])/,
        (_, first: string) => `v-${first.toLowerCase()}`,
      )
      const [, name, arg, rest = ''] = /^v-([^:_]+)(?::([^_]+))?(.*)$/.exec(attribute) ?? []
      const [, group, camel, dashed] = GROUPED.exec(attribute) ?? []
      const member = dashed ?? camel?.replace(/^./, (first) => first.toLowerCase())
      const flags = rest.split('_').slice(1)
      if (name === 'model') bindModel(...(value as [unknown, () => void]), flags)
      else if (name === 'html') add('domProps', 'innerHTML', value)
      else if (name === 'text') add('domProps', 'textContent', value)
      else if (name === 'on' && arg && !rest) add('on', arg, value)
      else if (name) {
        const modifiers = Object.fromEntries(flags.map((flag) => [flag, true]))
        directives.push({ name, value, arg, modifiers })
      } else if (attribute === 'directives') directives.push(...(value as unknown[]))
      else if (AS_GIVEN.test(attribute)) data[attribute] = value
      else if (group && member) add(group, member, value)
      else if (group) for (const entry of Object.entries(value ?? {})) add(group, ...entry)
      else if (typeof type === 'string' && LIVE.test(`${type} ${attribute}`)) {
        add('domProps', attribute, value)
      } else add('attrs', attribute, value)
    }
    if (directives.length > 0) data.directives = directives
    return vue.h(
      type,
      { ...data, ...groups },
      children === undefined ? undefined : [children].flat(),
    )
  }
}
