import { Command } from 'commander'
import { CLI_VERSION } from '../cli-version.ts'
import type { CreateOptions } from '../create/create-options.ts'
import type { InitOptions } from '../templates/init.ts'
import { addAdoptCommand } from './adopt-command.ts'
import { addCreateFlags, addNewProjectFlags } from './create-flags.ts'
import { addEjectCommand } from './eject-command.ts'
import { addLifecycleCommands } from './lifecycle-commands.ts'
import { addPluginCommands } from './plugin-commands.ts'
import type { Flags, Run } from './run.ts'
import { addSettingsCommands } from './settings-commands.ts'
import { addUiCommand } from './ui-command.ts'

/** The commands and their flags. Nothing else may load here, so that `--help` stays instant. */
export function createProgram(run: Run): Command {
  const program = new Command('tool')
    .description('Create a front-end project and keep it up to date')
    .version(CLI_VERSION, '-V, --version', 'print the version')
    .helpOption('-h, --help', 'show this help')
    .helpCommand('help [command]', 'show the help of a command')
    .enablePositionalOptions()
    .configureOutput({ outputError: () => {} })
    .exitOverride()

  addCreateFlags(program.command('create'))
    .description('create a project')
    .argument('<dir>', 'the folder for it, or "." for this one')
    .action((dir: string, flags: Flags<CreateOptions>) =>
      run(async (context) => {
        const { create } = await import('../create/create.ts')
        return create(context, dir, flags)
      }, flags),
    )

  addNewProjectFlags(program.command('init'))
    .description('create a project from a git template')
    .argument('<template>', 'a saved template, owner/repo or a git URL')
    .argument('<dir>', 'the folder for it, or "." for this one')
    .option('--branch <ref>', 'take this branch, tag or commit')
    .action((template: string, dir: string, flags: Flags<InitOptions>) =>
      run(async (context) => {
        const { init } = await import('../templates/init.ts')
        return init(context, template, dir, flags)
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
