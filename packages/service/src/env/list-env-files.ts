import { ToolError } from '@tool/shared-utils'
import { blame } from '../plugins/blame.ts'
import type { LoadedPlugin } from '../plugins/load-plugins.ts'

/** The plugin that chooses the env files, if any does. */
export const findEnvPlugin = (plugins: readonly LoadedPlugin[]): LoadedPlugin | undefined =>
  plugins.findLast(({ envFiles }) => envFiles !== undefined)

/** The env files of a mode, weakest first. */
export function listEnvFiles(plugins: readonly LoadedPlugin[], mode: string): string[] {
  const plugin = findEnvPlugin(plugins)
  if (!plugin) return ['.env', '.env.local', `.env.${mode}`, `.env.${mode}.local`]
  let names: unknown
  try {
    const { envFiles } = plugin
    names = typeof envFiles === 'function' && (envFiles as (mode: string) => unknown)(mode)
  } catch (error) {
    throw blame({ plugin: plugin.id }, error)
  }
  if (Array.isArray(names) && names.every((name) => typeof name === 'string')) return names
  throw new ToolError(`The "envFiles" of ${plugin.id} does not give a list of paths.`, {
    code: 'BAD_PLUGIN',
    plugin: plugin.id,
    hint: "It looks like this: export const envFiles = (mode) => ['.env', `.env.${mode}`]",
  })
}
