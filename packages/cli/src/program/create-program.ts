import { Command } from 'commander'
import manifest from '../../package.json' with { type: 'json' }
import type { Context } from '../context.ts'
import { addAdoptCommand } from './adopt-command.ts'
import { addCreateFlags, addNewProjectFlags, toCreateOptions } from './create-flags.ts'
import { addEjectCommand } from './eject-command.ts'
import { addLifecycleCommands } from './lifecycle-commands.ts'
import { addPluginCommands } from './plugin-commands.ts'
import { addSettingsCommands } from './settings-commands.ts'
import { addUiCommand } from './ui-command.ts'

/** Gives a command its context, and prints its failure or, with `json`, its result. */
export type Run = (
  command: (context: Context) => Promise<unknown>,
  flags?: { json?: boolean },
) => Promise<void>

/** The commands and their flags. Nothing else may load here, so that `--help` stays instant. */
export function createProgram(run: Run): Command {
  const program = new Command('tool')
    .description('Create a front-end project and keep it up to date')
    .version(manifest.version, '-V, --version', 'print the version')
    .helpOption('-h, --help', 'show this help')
    .helpCommand('help [command]', 'show the help of a command')
    .enablePositionalOptions()
    .configureOutput({ outputError: () => {} })
    .exitOverride()

  addCreateFlags(program.command('create'))
    .description('create a project')
    .argument('<dir>', 'the folder for it, or "." for this one')
    .action((dir: string, flags: { json?: boolean }) =>
      run(async (context) => {
        const { create } = await import('../create/create.ts')
        return create(context, dir, toCreateOptions(flags))
      }, flags),
    )

  addNewProjectFlags(program.command('init'))
    .description('create a project from a git template')
    .argument('<template>', 'a saved template, owner/repo or a git URL')
    .argument('<dir>', 'the folder for it, or "." for this one')
    .option('--branch <ref>', 'take this branch, tag or commit')
    .action((template: string, dir: string, flags: { json?: boolean }) =>
      run(async (context) => {
        const { init } = await import('../templates/init.ts')
        return init(context, template, dir, toCreateOptions(flags))
      }, flags),
    )

  addLifecycleCommands(program, run)
  addAdoptCommand(program, run)
  addEjectCommand(program, run)
  addPluginCommands(program, run)
  addSettingsCommands(program, run)
  addUiCommand(program, run)

  program
    .command('inspect')
    .description("print the project's bundler config")
    .argument('[args...]')
    .helpOption(false)
    .allowUnknownOption()
    .action((args: string[]) =>
      run(async (context) => {
        const { inspect } = await import('../inspect/inspect.ts')
        process.exitCode = await inspect(context, args)
      }),
    )

  return program
}
