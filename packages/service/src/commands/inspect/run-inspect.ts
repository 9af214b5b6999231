import Config from 'webpack-chain'
import { CLIENT_PREFIX } from '../../core/env/expand-variables.ts'
import type { RawConfig, ResolvedTask } from '../../core/types/chain.ts'
import type { CommandArgs } from '../../core/types/commands.ts'
import type { PluginAPI } from '../../core/types/plugin-api.ts'
import { nameOf, pickValue, splitPath, toJsonValue } from './config-values.ts'

const printer = Config as unknown as {
  toString(value: unknown, options: { verbose: boolean }): string
}

function select(
  config: RawConfig,
  { rule, rules, plugin, plugins, _: paths }: CommandArgs,
): unknown {
  if (typeof rule === 'string') return pickValue(config, ['module', 'rules', rule])
  if (typeof plugin === 'string') return pickValue(config, ['plugins', plugin])
  if (rules) return (config.module?.rules ?? []).map(nameOf)
  if (plugins) return (config.plugins ?? []).map(nameOf)
  const pick = (path: string): unknown => pickValue(config, splitPath(path))
  if (paths.length < 2) return pick(paths[0] ?? '')
  return Object.fromEntries(paths.map((path) => [path, pick(path)]))
}

/** A part that only some tasks have is shown for those. */
function selectInEach(tasks: ResolvedTask[], args: CommandArgs): [string, unknown][] {
  const errors: unknown[] = []
  const parts = tasks.flatMap(({ name, config }): [string, unknown][] => {
    try {
      return [[name, select(config, args)]]
    } catch (error) {
      errors.push(error)
      return []
    }
  })
  if (parts.length === 0) throw errors[0]
  return parts
}

/** Values that never reach client code may be secrets, and this output gets pasted into reports. */
function listEnv({ context }: PluginAPI): { name: string; value?: string; source: string }[] {
  return Object.entries(context.env).map(([name, { value, source }]) =>
    name === 'NODE_ENV' || name.startsWith(CLIENT_PREFIX)
      ? { name, value, source }
      : { name, source },
  )
}

function envLines(api: PluginAPI): string[] {
  return listEnv(api).map(({ name, value, source }) =>
    value === undefined
      ? `${name} (from ${source}, hidden from client code)`
      : `${name}=${JSON.stringify(value)} (from ${source})`,
  )
}

/** The text that `inspect` prints. With several tasks, each part is named for its task. */
export async function runInspect(api: PluginAPI, args: CommandArgs): Promise<string> {
  if (args.why) return (await import('./why/run-why.ts')).runWhy(api, args)
  if (args.env) return args.json ? JSON.stringify(listEnv(api), null, 2) : envLines(api).join('\n')
  const tasks = await api.resolveTasks()
  const parts = selectInEach(tasks, args)
  const value = tasks.length === 1 ? parts[0]?.[1] : Object.fromEntries(parts)
  if (args.json) return JSON.stringify(toJsonValue(value) ?? null, null, 2)
  const text = printer.toString(value, { verbose: args.verbose === true })
  const isWhole = tasks.every(({ config }, index) => config === parts[index]?.[1])
  if (!isWhole) return text
  const header = [`mode ${api.context.mode}, engine ${api.bundler.name}`, ...envLines(api)]
  return [...header.map((line) => `// ${line}`), text].join('\n')
}
