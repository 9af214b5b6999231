import { toFlagKey, withNumbers } from '@tool/compat'
import { kebabCase } from '@tool/internal/text'
import type { CommandArgs, CommandHelp, PluginAPI } from '@tool/service'
import { blamePlugin, didYouMean, ToolError } from '@tool/shared-utils'
import type { VueProject } from '../../vue-project.ts'

type Args = Partial<CommandArgs>
type Next = (args: CommandArgs) => Promise<number | void>

export interface VueCommand {
  fn: (args?: Args, rawArgs?: string[]) => unknown
  opts: Pick<CommandHelp, 'description' | 'usage' | 'options' | 'details'>
}

export interface HostedCommands {
  /** Vue CLI's `service.commands`. Plugins add to it, and replace the `fn` of others. */
  commands: Record<string, VueCommand>
  run: (name: string, args?: Args, rawArgs?: string[]) => Promise<unknown>
  /** Hands what a plugin has added or replaced over to the service. */
  register: (id: string) => void
}

/** As minimist gives them: numbers are numbers, and a flag is also there as it was typed. */
function toVueArgs(args: CommandArgs): Args {
  const entries = Object.entries(args).flatMap(([key, value]) =>
    value === undefined
      ? []
      : [key, kebabCase(key)].map((name) => [name, key === '_' ? value : withNumbers(value)]),
  )
  return Object.fromEntries(entries) as Args
}

function toOwnArgs(args: Args): CommandArgs {
  const entries = Object.entries(args).map(([key, value]) => [
    key.includes('-') ? toFlagKey(key) : key,
    typeof value === 'number' ? String(value) : value,
  ])
  return { _: [], ...Object.fromEntries(entries) } as CommandArgs
}

/** Vue CLI's help does not say which flags take a value, so they are shown and none is declared. */
function toHelp({ description, usage, options = {}, details }: VueCommand['opts']): CommandHelp {
  const flags = Object.entries(options).map(([flag, text]) => `  ${flag}  ${text}`)
  return {
    description,
    usage: usage?.replace('vue-cli-service', 'tool-service'),
    details: [...flags, details].filter(Boolean).join('\n') || undefined,
  }
}

/** Vue CLI's `serve` resolves once the server listens, and the service's when it has stopped. */
function untilListening(api: PluginAPI, start: () => Promise<unknown>): Promise<unknown> {
  return new Promise((resolve, reject) => {
    // The service closes its server, and whatever plugins have started, on this signal.
    const close = (): void => void process.emit('SIGTERM', 'SIGTERM')
    api.onHook('afterDevServer', ({ url }) => resolve({ url, server: { close, stop: close } }))
    start().then(resolve, reject)
  })
}

export function hostCommands({ api, options }: VueProject): HostedCommands {
  const commands: Record<string, VueCommand> = {}
  const registered = new Map<string, { fn: VueCommand['fn']; by?: string }>()
  const running: Promise<number | void>[] = []
  const nextOf = new Map<string, Next>()
  /** The commands whose wrappers have run, so that the next call runs the original. */
  const unwrapped = new Set<string>()

  function runOwn(name: string, args: CommandArgs): Promise<number | void> {
    const next = nextOf.get(name)
    if (next) return next(args)
    if (typeof args.dest === 'string')
      api.modifyUserConfig('outputDir', (options.outputDir = args.dest))
    unwrapped.add(name)
    return api.runCommand(name, args).finally(() => unwrapped.delete(name))
  }

  for (const { name, ...opts } of api.listCommands()) {
    function fn(args: Args = {}): Promise<unknown> {
      const start = () => runOwn(name, toOwnArgs(args))
      if (name === 'serve') {
        return untilListening(api, () => (running[running.length] = start()))
      }
      return start().then((code) => {
        if (code)
          throw new ToolError(`"${name}" failed.`, { code: 'COMMAND_FAILED', hint: 'See above.' })
      })
    }
    commands[name] = { fn, opts }
    registered.set(name, { fn })
  }

  async function run(name: string, args: Args = {}, rawArgs: string[] = []): Promise<unknown> {
    const command = Object.hasOwn(commands, name) && commands[name]
    if (command) return await command.fn({ _: [], ...args }, rawArgs)
    const hint = `${didYouMean(name, Object.keys(commands))}Add the plugin that has it.`
    throw new ToolError(`There is no command "${name}".`, { code: 'UNKNOWN_COMMAND', hint })
  }

  async function handle(name: string, args: CommandArgs, rawArgs: string[]): Promise<number> {
    try {
      await run(name, toVueArgs(args), rawArgs)
    } catch (error) {
      throw blamePlugin(registered.get(name)?.by ?? api.id, error)
    }
    return (await Promise.all(running)).find(Boolean) ?? Number(process.exitCode ?? 0)
  }

  function register(id: string): void {
    for (const [name, { fn, opts }] of Object.entries(commands)) {
      const earlier = registered.get(name)
      if (earlier?.fn === fn) continue
      registered.set(name, { fn, by: id })
      if (!earlier) api.registerCommand(name, toHelp(opts), (...given) => handle(name, ...given))
      if (!earlier || earlier.by) continue
      api.wrapCommand(
        name,
        (args, rawArgs, next) => {
          // What a plugin does around a build, such as an upload, is no part of a dry run.
          if (unwrapped.has(name) || args.dryRun) return next()
          nextOf.set(name, next)
          return handle(name, args, rawArgs)
        },
        { passthrough: true },
      )
    }
  }
  return { commands, run, register }
}
