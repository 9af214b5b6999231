import { isRecord, ToolError } from '@tool/shared-utils'
import { standardEnvFiles } from '../env/load-env-files.ts'
import { blame } from '../problems/blame.ts'
import type { PluginExports } from '../types/plugin-api.ts'
import type { LoadedPlugin } from './load-plugins.ts'

type Choice = 'defaultModes' | 'envFiles' | 'nodeEnv'

const EXAMPLES: Record<Choice, string> = {
  defaultModes: "{ 'test:unit': 'test' }",
  envFiles: "(mode) => ['.env', `.env.${mode}`]",
  nodeEnv: "({ given }) => given ?? 'development'",
}

const isStrings = (list: unknown[]): boolean => list.every((item) => typeof item === 'string')

/** Evaluates a plugin's export, calling it if it is a function. An error names the plugin. */
function ask<T>(
  plugin: LoadedPlugin,
  name: Choice,
  argument: unknown,
  fits: (answer: unknown) => boolean,
): T {
  const given = plugin[name]
  let answer: unknown
  try {
    answer = typeof given === 'function' ? (given as (value: unknown) => unknown)(argument) : given
  } catch (error) {
    throw blame({ plugin: plugin.id }, error)
  }
  if (fits(answer)) return answer as T
  throw new ToolError(`The "${name}" of ${plugin.id} gives the wrong kind of value.`, {
    code: 'BAD_PLUGIN',
    plugin: plugin.id,
    hint: `It looks like this: export const ${name} = ${EXAMPLES[name]}`,
  })
}

const lastWith = (plugins: readonly LoadedPlugin[], name: Choice): LoadedPlugin | undefined =>
  plugins.findLast((plugin) => plugin[name] !== undefined)

/** Whether the same plugins of both lists decide on the env files and `NODE_ENV`. */
export const haveSameEnvRules = (a: readonly LoadedPlugin[], b: readonly LoadedPlugin[]): boolean =>
  (['envFiles', 'nodeEnv'] as const).every(
    (name) => lastWith(a, name)?.id === lastWith(b, name)?.id,
  )

/** The mode that plugins give to a command. Of its `names`, and of the plugins, the last wins. */
export function chooseDefaultMode(
  plugins: readonly LoadedPlugin[],
  names: string[],
  root: string,
): string | undefined {
  const fits = (answer: unknown): boolean => isRecord(answer) && isStrings(Object.values(answer))
  const tables = plugins
    .filter(({ defaultModes }) => defaultModes !== undefined)
    .map((plugin) => ask<Record<string, string>>(plugin, 'defaultModes', root, fits))
  return names
    .flatMap((name) => tables.filter((table) => Object.hasOwn(table, name)).map((t) => t[name]))
    .at(-1)
}

/** The env files of a mode, lowest priority first. */
export function chooseEnvFiles(plugins: readonly LoadedPlugin[], mode: string): string[] {
  const plugin = lastWith(plugins, 'envFiles')
  if (!plugin) return standardEnvFiles(mode)
  return ask(plugin, 'envFiles', mode, (answer) => Array.isArray(answer) && isStrings(answer))
}

/** A plugin's own value for `NODE_ENV`, if one has any. */
export function chooseNodeEnv(
  plugins: readonly LoadedPlugin[],
  run: Parameters<NonNullable<PluginExports['nodeEnv']>>[0],
): string | undefined {
  const plugin = lastWith(plugins, 'nodeEnv')
  return plugin && ask(plugin, 'nodeEnv', run, (answer) => isStrings([answer ?? '']))
}
