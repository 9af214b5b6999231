import colors from 'picocolors'
import { unknownCommandError, withDefault } from '../../core/command-line/command-options.ts'
import type { CommandInfo } from '../../core/types/commands.ts'
import type { UserConfigDefinition } from '../../core/types/options.ts'
import type { ServicePlugin } from '../../core/types/plugin-api.ts'

function table(title: string, rows: [string, string][]): string {
  const width = Math.max(...rows.map(([name]) => name.length))
  const lines = rows.map(([name, text]) =>
    `  ${colors.cyan(name.padEnd(width))}  ${text}`.trimEnd(),
  )
  return [`${title}:`, ...lines].join('\n')
}

function summary({ description = '', aliases }: CommandInfo): string {
  return aliases?.length ? `${description} (alias: ${aliases.join(', ')})` : description
}

function keyRow({ name, description, defaultValue }: UserConfigDefinition): [string, string] {
  return [name, withDefault(description, defaultValue)]
}

function overview(commands: CommandInfo[], keys: UserConfigDefinition[]): string[] {
  return [
    'Usage: tool-service <command> [options]',
    table(
      'Commands',
      commands.map((command) => [command.name, summary(command)]),
    ),
    keys.length > 0 ? table('Config keys from plugins', keys.map(keyRow)) : '',
    'Run "tool-service help <command>" for a command\'s options.',
  ]
}

function manual(command: CommandInfo): string[] {
  return [
    `Usage: ${command.usage ?? `tool-service ${command.name} [options]`}`,
    summary(command),
    table('Options', Object.entries(command.options ?? {})),
    command.details ?? '',
  ]
}

export const helpPlugin: ServicePlugin = (api) => {
  const help = {
    description: 'Show the commands, or the options of one',
    usage: 'tool-service help [command]',
  }
  api.registerCommand('help', help, ({ _: [name] }) => {
    const commands = api.listCommands()
    const command = commands.find((item) =>
      [item.name, ...(item.aliases ?? [])].includes(name ?? ''),
    )
    if (name !== undefined && !command) {
      throw unknownCommandError(
        name,
        commands.map((item) => item.name),
      )
    }
    api.logger.log(
      (command ? manual(command) : overview(commands, api.listConfigKeys()))
        .filter(Boolean)
        .join('\n\n'),
    )
  })
}
