import { didYouMean, isRecord, ToolError } from '@tool/shared-utils'
import { toTask, unknownTaskError } from '../chain/tasks.ts'
import { findCommand, SHARED_OPTIONS } from '../command-line/command-options.ts'
import { replaceArgs } from '../command-line/parse-args.ts'
import { CONFIG_SCHEMA } from '../config/config-schema.ts'
import { callAs } from '../problems/blame.ts'
import type { ChainFunction } from '../types/chain.ts'
import type { CommandHandler, CommandHelp } from '../types/commands.ts'
import type { ProjectOptions } from '../types/options.ts'
import type { PluginAPI } from '../types/plugin-api.ts'
import { expectDefinition, expectEngine, expectLoader, expectType } from './expect-type.ts'
import { HOOK_NAMES, type Owner, type Registry } from './registry.ts'
import { blameEngine } from './select-engine.ts'

function withValue(parent: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value
  const record = isRecord(parent) ? parent : {}
  return { ...record, [key]: withValue(record[key], rest, value) }
}

/** Changes the options in place, since every plugin holds the same object. */
export function modifyOptions(
  options: ProjectOptions,
  change: string | string[] | ((options: ProjectOptions) => Partial<ProjectOptions> | void),
  value: unknown,
): void {
  const how = typeof change === 'string' ? change.split('.') : change
  const changed = Array.isArray(how) ? withValue(options, how, value) : how(options)
  if (isRecord(changed)) Object.assign(options, changed)
}

type Registrars = Pick<
  PluginAPI,
  | Extract<keyof PluginAPI, `register${string}` | `configure${string}`>
  | 'chainWebpack'
  | 'cancelTask'
  | 'wrapCommand'
  | 'modifyUserConfig'
  | 'onHook'
>

function takenError(kind: string, name: string, owner?: Owner): ToolError {
  const holder = owner && 'plugin' in owner ? owner.plugin : 'the service'
  return new ToolError(`The ${kind} "${name}" is already registered by ${holder}.`, {
    code: 'DUPLICATE_NAME',
    hint: 'Choose another name, or leave one of the two plugins out.',
  })
}

/** The members of a plugin's API that add to the registry. */
export function createRegistrars(
  registry: Registry,
  options: ProjectOptions,
  owner: Owner,
): Registrars {
  // One object for each call, so that `inspect --why` can tell a plugin's calls apart.
  const own = (): Owner => ({ ...owner })

  function add<T>(map: Map<string, T & { owner: Owner }>, kind: string, name: string, item: T) {
    expectType(`The name of a ${kind}`, name, 'string')
    if (map.has(name)) throw takenError(kind, name, map.get(name)?.owner)
    map.set(name, { owner: own(), ...item })
  }

  return {
    chainWebpack(first: string | ChainFunction, second?: ChainFunction) {
      const [task, change] = typeof first === 'string' ? [first, second] : [undefined, first]
      expectType('chainWebpack', change, 'function')
      registry.chainSteps.push({ owner: own(), task, change: change as ChainFunction })
    },
    configureWebpack(change) {
      expectType('configureWebpack', change, 'function', 'object')
      registry.rawSteps.push({ owner: own(), change })
    },
    configureDevServer(setup) {
      expectType('configureDevServer', setup, 'function')
      registry.devServerSetups.push({ owner: own(), setup })
    },
    registerCommand(name: string, second: CommandHelp | CommandHandler, third?: CommandHandler) {
      const [help, run] = typeof second === 'function' ? [{}, second] : [second, third]
      expectType('registerCommand', run, 'function')
      add(registry.commands, 'command', name, { name, help, run: run as CommandHandler })
    },
    wrapCommand(name, wrap, more) {
      expectType('wrapCommand', wrap, 'function')
      const inner = findCommand(registry, name)
      const options = inner.help.options && { ...inner.help.options, ...more?.options }
      const run: CommandHandler = (args, rawArgs) =>
        wrap(args, rawArgs, (given = args) =>
          callAs(inner.owner, () => inner.run(replaceArgs(args, given), rawArgs)),
        )
      const help = { ...inner.help, ...more, options }
      registry.commands.set(inner.name, { ...inner, help, run })
    },
    registerTask(name: string, second?: object, third?: ChainFunction) {
      add(registry.tasks, 'task', name, toTask(own(), second, third))
    },
    cancelTask(name) {
      const task = registry.tasks.get(name)
      if (!task && registry.cancelledTasks.has(name)) return
      if (!task) throw unknownTaskError(registry, name)
      const steps = registry.chainSteps.filter((step) => step.task === name)
      registry.tasks.delete(name)
      registry.cancelledTasks.set(name, { task, steps })
      registry.chainSteps = registry.chainSteps.filter((step) => step.task !== name)
    },
    registerUserConfig(keys) {
      for (const key of [keys].flat()) {
        expectDefinition('registerUserConfig', key)
        if (Object.hasOwn(CONFIG_SCHEMA, key.name)) throw takenError('config key', key.name)
        add(registry.configKeys, 'config key', key.name, key)
        if (options[key.name] === undefined) options[key.name] = key.defaultValue
      }
    },
    modifyUserConfig(change: Parameters<typeof modifyOptions>[1], value?: unknown) {
      expectType('modifyUserConfig', change, 'string', 'function')
      modifyOptions(options, change, value)
    },
    registerCliOption(flags) {
      for (const flag of [flags].flat()) {
        expectDefinition('registerCliOption', flag)
        const isShared = Object.keys(SHARED_OPTIONS).some((f) => f.startsWith(`--${flag.name} `))
        if (isShared) throw takenError('flag', flag.name)
        add(registry.cliOptions, 'flag', flag.name, flag)
      }
    },
    registerEngine(engine) {
      expectEngine(engine)
      add(registry.engines, 'engine', engine.name, { engine: blameEngine(owner, engine) })
    },
    registerCacheableLoader(loaders) {
      for (const loader of [loaders].flat()) {
        expectLoader(loader)
        registry.cacheableLoaders.push(loader)
      }
    },
    onHook(name, listener) {
      if (!HOOK_NAMES.includes(name)) {
        throw new ToolError(`There is no hook named "${name}".`, {
          code: 'UNKNOWN_HOOK',
          hint: `${didYouMean(String(name), HOOK_NAMES)}Hooks: ${HOOK_NAMES.join(', ')}.`,
        })
      }
      expectType('onHook', listener, 'function')
      registry.listeners.push({ owner: own(), name, listener })
    },
  }
}
