import { inspect } from 'node:util'
import { didYouMean, ToolError } from '@tool/shared-utils'
import type { Command, Owner, Registry } from '../plugin-api/registry.ts'
import { blame } from '../problems/blame.ts'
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

export function findAlias(registry: Registry, name: string): Command | undefined {
  return [...registry.commands.values()].find(({ help }) => help.aliases?.includes(name))
}

export function findCommand(registry: Registry, name: string): Command {
  const found = registry.commands.get(name) ?? findAlias(registry, name)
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
  { name, help }: Command,
): (CliOptionDefinition & { owner: Owner })[] {
  return [...registry.cliOptions.values()].filter(({ commands = ['serve', 'build', 'inspect'] }) =>
    [name, ...(help.aliases ?? [])].some((word) => commands.includes(word)),
  )
}

function declare({ name, validation = 'boolean' }: CliOptionDefinition): string {
  if (validation === 'boolean') return `--${name}`
  if (typeof validation === 'function') return `--${name} [value]`
  return validation.includes('boolean') ? `--${name} [value]` : `--${name} <${validation}>`
}

export function withDefault(description = '', value: unknown): string {
  if (value === undefined) return description
  const shown =
    typeof value === 'string' && value ? value : inspect(value, { breakLength: Infinity })
  return `${description} (default: ${shown})`.trim()
}

/** A command's help with every flag that it takes. */
export function describeCommand(registry: Registry, command: Command): CommandInfo {
  const { name, help } = command
  const options = { ...help.options }
  for (const flag of cliOptionsOf(registry, command)) {
    if (
      Object.keys(help.options ?? {}).some((own) => own.split(/[ ,]/).includes(`--${flag.name}`))
    ) {
      const hint = 'Choose another name, or other "commands" for the flag.'
      const message = `"${name}" already has the flag --${flag.name}.`
      throw blame(flag.owner, new ToolError(message, { code: 'DUPLICATE_NAME', hint }))
    }
    options[declare(flag)] = withDefault(flag.description, flag.defaultValue)
  }
  for (const [shared, text] of Object.entries(SHARED_OPTIONS)) {
    const own = Object.keys(options).find((flag) => flag.split(' ')[0] === shared.split(' ')[0])
    const ownText = own && options[own]
    if (own) delete options[own]
    options[shared] = ownText ?? text
  }
  return { ...help, name, options, passthrough: help.passthrough ?? !help.options }
}
