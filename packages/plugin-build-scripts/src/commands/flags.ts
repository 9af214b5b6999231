import path from 'node:path'
import { withNumbers, type Settings } from '@tool/compat'
import { kebabCase } from '@tool/internal/text'
import type { PluginAPI } from '@tool/service'
import { isRecord } from '@tool/shared-utils'
import type { Command, Host } from '../host/host.ts'

const SERVICE_FLAGS = ['_', 'engine', 'task', 'skipPlugins', 'dryRun']

/** The old command that stands for the service's. `inspect` shows the one that its mode means. */
export function commandOf({ context }: PluginAPI): Command {
  if (context.command === 'serve') return 'start'
  if (context.command === 'build' || context.command === 'test') return context.command
  return context.isProduction ? 'build' : 'start'
}

/** `commandArgs` as build-scripts read them. For `test`, `--jest-x` and file patterns are Jest's. */
export function readCommandArgs({ context }: PluginAPI): Settings {
  const { buildMode, ...given } = context.args
  const all: Settings = { ...given, mode: buildMode ?? given.mode }
  const isOurs = path.basename(String(given.config)).startsWith('tool.config.')
  if (isOurs) delete all.config
  const args: Settings = context.command === 'test' ? { jestArgv: {} } : {}
  for (const [name, value] of Object.entries(all)) {
    if (value === undefined || SERVICE_FLAGS.includes(name)) continue
    const { jestArgv } = args
    if (!isRecord(jestArgv) || !/^jest[A-Z]/.test(name)) args[name] = withNumbers(value)
    else jestArgv[name.charAt(4).toLowerCase() + name.slice(5)] = withNumbers(value)
  }
  if (isRecord(args.jestArgv) && given._.length > 0) args.jestArgv.regexForTestFiles = given._
  return args
}

/** Tells the service of the plugins' flags, in both spellings, so that it takes and lists them. */
export function declareFlags(api: PluginAPI, host: Host): void {
  const wanted = [
    ...Object.entries(host.registrations.cliOption).map(([name, { commands = [], owner }]) => ({
      name,
      commands: commands.map((command) => (command === 'start' ? 'serve' : command)),
      description: `From ${owner}`,
    })),
    {
      name: 'buildMode',
      description: 'Choose from modeConfig, without changing the env files',
      commands: ['serve', 'build', 'test'],
    },
  ]
  const listed = api.listCommands()
  const has = (command: string, name: string): boolean =>
    Object.keys(listed.find((item) => item.name === command)?.options ?? {}).some((flag) =>
      flag.split(/[ ,]/).includes(`--${name}`),
    )
  for (const flag of wanted) {
    const isTyped = api.context.args[flag.name] !== undefined
    for (const name of new Set([kebabCase(flag.name), ...(isTyped ? [flag.name] : [])])) {
      const commands = [...flag.commands, 'inspect'].filter((command) => !has(command, name))
      if (commands.length === 0) continue
      api.registerCliOption({ ...flag, name, commands, validation: () => true })
    }
  }
}
