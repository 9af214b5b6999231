import { mergeValues, toFlagKey, type Callback, type Settings } from '@tool/compat'
import { TASK } from '@tool/service'
import { didYouMean, isRecord, ToolError } from '@tool/shared-utils'
import { createTask, isChain, type Host, type Registration, type RegistrationKind } from './host.ts'

const refusal = (message: string, hint: string): ToolError =>
  new ToolError(message, { code: 'BAD_PLUGIN', hint })

function holderOf(config: Settings, keys: string[]): Settings {
  return keys.reduce((holder, key) => {
    const child = Object.hasOwn(holder, key) ? holder[key] : undefined
    return (typeof child === 'object' && child !== null ? child : (holder[key] = {})) as Settings
  }, config)
}

function modifyUserConfig(
  config: Settings,
  target: string | Callback,
  value?: unknown,
  options?: { deepmerge?: boolean },
): void {
  const assign = (holder: Settings, key: string, next: unknown): void => {
    holder[key] = options?.deepmerge ? mergeValues(holder[key], next) : next
  }
  if (typeof target === 'function') {
    const changes = target(config)
    if (!isRecord(changes)) {
      throw refusal('The function of modifyUserConfig gave no object.', 'Return the keys to set.')
    }
    for (const [key, next] of Object.entries(changes)) {
      if (key !== 'plugins') assign(config, key, next)
    }
    return
  }
  if (target === 'plugins') {
    throw refusal('modifyUserConfig cannot change "plugins".', 'List them in the build config.')
  }
  const keys = target.split('.')
  const last = keys.pop() as string
  const holder = holderOf(config, keys)
  assign(holder, last, typeof value === 'function' ? (value as Callback)(holder[last]) : value)
}

const taken = (kind: string, name: string): ToolError =>
  new ToolError(`The ${kind} "${name}" is already registered.`, {
    code: 'DUPLICATE_NAME',
    hint: 'Choose another name, or leave one of the two plugins out.',
  })

/** Reads arguments of the form `([name,] fn)`. */
function namedFunction(member: string, args: unknown[]): { name?: string; run: Callback } {
  const [name, run] = typeof args[0] === 'string' ? args : [undefined, args[0]]
  if (typeof run === 'function') return { name: name as string | undefined, run: run as Callback }
  throw new ToolError(`${member} needs a function.`, {
    code: 'BAD_PLUGIN',
    hint: `Check the arguments that the plugin gives to ${member}.`,
  })
}

function optionMembers(host: Host, owner: string) {
  const { userConfig } = host.context
  const register = (kind: RegistrationKind) => (given: Registration | Registration[]) => {
    for (const item of [given].flat()) {
      const isKey = kind === 'userConfig'
      const name = isKey ? item.name : toFlagKey(item.name)
      if (Object.hasOwn(host.registrations[kind], name)) {
        throw taken(isKey ? 'config key' : 'flag', item.name)
      }
      host.registrations[kind][name] = { ...item, owner }
      if (isKey && userConfig[name] === undefined && 'defaultValue' in item) {
        userConfig[name] = item.defaultValue
      }
    }
  }
  const modify =
    (kind: RegistrationKind, member: string) =>
    (...args: unknown[]) =>
      void host.registrationChanges.push({ owner, kind, ...namedFunction(member, args) })
  return {
    registerUserConfig: register('userConfig'),
    registerCliOption: register('cliOption'),
    modifyConfigRegistration: modify('userConfig', 'modifyConfigRegistration'),
    modifyCliRegistration: modify('cliOption', 'modifyCliRegistration'),
    hasRegistration: (name: string, kind?: string) =>
      Object.hasOwn(host.registrations[kind === 'cliOption' ? kind : 'userConfig'], name),
    modifyUserConfig: modifyUserConfig.bind(undefined, userConfig),
  }
}

function taskMembers(host: Host, owner: string) {
  const onGet =
    (member: string) =>
    (...args: unknown[]) => {
      const { name: task, run } = namedFunction(member, args)
      host.configChanges.push({ owner, task, run, mayReplace: member === 'onGetConfig' })
    }
  return {
    registerTask(name: string, config: unknown) {
      if (host.tasks.some((task) => task.name === name)) throw taken('task', name)
      if (!isChain(config) && !isRecord(config)) {
        throw new ToolError(`The task "${name}" has no config that can be built.`, {
          code: 'BAD_PLUGIN',
          hint: 'Give registerTask a webpack-chain config or a plain webpack config.',
        })
      }
      host.tasks.push(createTask(name, config))
    },
    getAllTask: () => (host.tasks.length > 0 ? host.tasks.map(({ name }) => name) : [TASK.APP]),
    cancelTask: (name: string) => void host.cancelled.add(name),
    onGetWebpackConfig: onGet('onGetWebpackConfig'),
    onGetConfig: onGet('onGetConfig'),
    onGetJestConfig: (change: unknown) =>
      void host.jestChanges.push({ owner, ...namedFunction('onGetJestConfig', [change]) }),
  }
}

function sharingMembers({ values, methods, plugins }: Host, caller: string | undefined) {
  return {
    setValue: (key: unknown, value: unknown) => void values.set(String(key), value),
    getValue: (key: unknown) => values.get(String(key)),
    hasMethod: (name: string) => methods.has(name),
    registerMethod(name: string, run: Callback, options?: { pluginName?: boolean }) {
      if (methods.has(name)) throw taken('method', name)
      methods.set(name, { run, wantsCaller: Boolean(options?.pluginName) })
    },
    applyMethod(name: string, ...args: unknown[]) {
      const { run, wantsCaller } = methods.get(name) ?? {}
      if (run) return wantsCaller ? (run(caller) as Callback)(...args) : run(...args)
      throw new ToolError(`No plugin has registered the method "${name}".`, {
        code: 'UNKNOWN_METHOD',
        hint: `${didYouMean(name, methods.keys())}List the plugin that registers it before this one.`,
      })
    },
    getAllPlugin: (keys = ['pluginPath', 'options', 'name']) =>
      plugins.map((plugin) => {
        const fields = Object.entries({ ...plugin, fn: plugin.setup })
        return Object.fromEntries(fields.filter(([key]) => keys.includes(key)))
      }),
  }
}

/** The first argument of a build-scripts plugin, with the members of both major versions. */
export function createPluginAPI(host: Host, owner: string, name: string | undefined): Settings {
  return {
    context: { ...host.context },
    ...host.context.extendsPluginAPI,
    ...optionMembers(host, owner),
    ...taskMembers(host, owner),
    ...sharingMembers(host, name),
    onHook(hook: string, listener: unknown, options?: { enforce?: unknown }) {
      const { run } = namedFunction('onHook', [listener])
      host.listeners.push({ owner, hook, run, enforce: options?.enforce })
    },
  }
}
