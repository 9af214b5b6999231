import { didYouMean, ToolError } from '@tool/shared-utils'
import type { Command, Owner, Registry } from '../plugins/registry.ts'
import type { CommandInfo } from '../types/commands.ts'
import type { CliOptionDefinition } from '../types/options.ts'

/** The flags that every command takes. */
export const SHARED_OPTIONS: Record<string, string> = {
  '--mode <name>': 'Choose the mode, and with it the env files',
  '--engine <name>': 'Use webpack or rspack',
  '--task <names>': 'Run only these tasks, separated by commas',
  '--config <file>': 'Use this config file',
  '--skip-plugins <names>': 'Leave out these plugins, separated by commas',
}

export function findCommand(registry: Registry, name: string): Command {
  const commands = [...registry.commands.values()]
  const found = registry.commands.get(name) ?? commands.find((c) => c.help.aliases?.includes(name))
  if (found) return found
  throw unknownCommandError(name, [...registry.commands.keys()])
}

export function unknownCommandError(name: string, names: string[]): ToolError {
  return new ToolError(`There is no command "${name}".`, {
    code: 'UNKNOWN_COMMAND',
    hint: `${didYouMean(name, names)}Commands: ${names.join(', ')}. Plugins add others.`,
    usage: true,
  })
}

/** The flags that plugins have added to a command. */
export function cliOptionsOf(
  registry: Registry,
  command: string,
): (CliOptionDefinition & { owner: Owner })[] {
  return [...registry.cliOptions.values()].filter(({ commands = ['serve', 'build', 'inspect'] }) =>
    commands.includes(command),
  )
}

function declare({ name, validation = 'boolean' }: CliOptionDefinition): string {
  if (validation === 'boolean') return `--${name}`
  if (typeof validation === 'function') return `--${name} [value]`
  return validation.includes('boolean') ? `--${name} [value]` : `--${name} <${validation}>`
}

/** A command's help with every flag that it takes. */
export function describeCommand(registry: Registry, { name, help }: Command): CommandInfo {
  const options = { ...help.options }
  for (const flag of cliOptionsOf(registry, name)) {
    const fallback =
      flag.defaultValue === undefined ? '' : ` (default: ${String(flag.defaultValue)})`
    options[declare(flag)] = (flag.description ?? '') + fallback
  }
  for (const [shared, text] of Object.entries(SHARED_OPTIONS)) {
    const own = Object.keys(options).find((flag) => flag.split(' ')[0] === shared.split(' ')[0])
    const ownText = own && options[own]
    if (own) delete options[own]
    options[shared] = ownText ?? text
  }
  return { ...help, name, options, passthrough: help.passthrough ?? !help.options }
}
