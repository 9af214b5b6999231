import { Command, Option } from 'commander'
import type { AdoptOptions } from '../commands/adopt/adopt.ts'
import type { CreateOptions } from '../commands/create/create-options.ts'
import type { EjectOptions } from '../commands/eject.ts'
import type { InitOptions } from '../commands/init.ts'
import type { PluginNewOptions } from '../commands/plugin-new/plugin-new.ts'
import type { TemplateFields } from '../commands/template.ts'
import type { UiOptions } from '../commands/ui.ts'
import type { UpgradeOptions } from '../commands/upgrade.ts'
import { CLI_VERSION } from '../system/cli-version.ts'
import type { Context } from '../system/context.ts'

/** Gives a command its context, and prints its failure or, with `json`, its result. */
export type Run = (
  command: (context: Context) => Promise<unknown>,
  flags?: { json?: boolean },
) => Promise<void>

/** A command's options as commander parses them. `--json` belongs to the bin. */
export type Flags<Options> = Options & { json?: boolean }

const JSON_FLAG = ['--json', 'print the result as one JSON document'] as const
const REGISTRY_FLAG = ['-r, --registry <url>', 'use this registry for this run'] as const
const LATEST_FLAG = ['--latest', 'install the newest versions, not the tested ones'] as const
const MANAGER_FLAG = ['-m, --package-manager <name>', 'npm, pnpm, yarn or bun'] as const

/** The flags of every command that changes a project. */
function addChangeFlags(command: Command): Command {
  const onConflict = new Option('--on-conflict <side>', 'settle conflicts without asking')
  return command
    .option('--dry-run', 'print the changes as a diff, and write nothing')
    .option('-y, --yes', 'ask nothing, and take the defaults')
    .option('--no-install', 'do not install dependencies')
    .addOption(onConflict.choices(['mine', 'theirs', 'markers']))
    .option(...JSON_FLAG)
}

// Vue CLI's spellings. Each sets the same option as its kebab-case twin.
const ALIASES = ['--inlinePreset <json>', '--packageManager <name>', '--skipGetStarted']

const collectList = (text: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...text.split(/[\s,]+/).filter(Boolean),
]

function addCreateFlags(command: Command): Command {
  command
    .option('-d, --default', 'use the default preset: Vue, TypeScript, ESLint, Rspack')
    .option('-p, --preset <name>', 'default, react, a saved preset, file, folder or repository')
    .option('-i, --inline-preset <json>', 'use a preset given as JSON')
    .option('--features <a,b>', 'short plugin names, such as vue,typescript,router', collectList)
    .option('-b, --bare', "leave out the starter page's content")
    .option(...LATEST_FLAG)
  for (const alias of ALIASES) command.addOption(new Option(alias).hideHelp())
  return addNewProjectFlags(command)
}

/** The flags that `create` and `init` share. */
function addNewProjectFlags(command: Command): Command {
  command
    .option(...MANAGER_FLAG)
    .option(...REGISTRY_FLAG)
    .option('-x, --proxy <url>', 'install through this proxy')
    .option('-c, --clone', 'clone a repository in full, and try SSH for owner/repo')
    .option('-g, --git [message]', 'always start a repository, with this first commit')
    .option('-n, --no-git', 'do not start a repository')
    .option('-f, --force', 'in a folder with files, replace those that collide')
    .option('--merge', 'in a folder with files, merge with those that collide')
    .option('--skip-get-started', 'do not print the next steps')
  return addChangeFlags(command)
}

/** The commands that change or examine the plugins of an existing project. */
function addLifecycleCommands(program: Command, run: Run): void {
  const changing = (name: string, description: string): Command =>
    addChangeFlags(
      program
        .command(name)
        .description(description)
        .option(...REGISTRY_FLAG),
    )
  const takingAnswers = (command: Command, plugin: string): Command =>
    command
      .usage(`${plugin} [options] [--<prompt> <answer>]`)
      .option(...LATEST_FLAG)
      .allowUnknownOption()
      .allowExcessArguments()

  for (const [name, description, plugin] of [
    [
      'add',
      'install a plugin and run its generator',
      'a name[@version], folder, tarball or git URL',
    ],
    ['invoke', "run a plugin's generator again", 'a plugin of the project'],
  ] as const) {
    takingAnswers(changing(name, description), '<plugin>')
      .argument('<plugin>', plugin)
      .action((_: string, flags: Flags<UpgradeOptions>, { args }: Command) =>
        run(async (context) => {
          const { plugin, answers } = (await import('./answer-flags.ts')).requirePluginArgument(
            args,
          )
          const commands = await import('../commands/add.ts')
          return commands[name](context, plugin, { ...flags, answers })
        }, flags),
      )
  }

  changing('remove', 'take out a plugin and its changes, and keep your edits')
    .argument('<plugin>', 'a plugin of the project')
    .action((plugin: string, flags: Flags<UpgradeOptions>) =>
      run(async (context) => {
        const { remove } = await import('../commands/remove.ts')
        return remove(context, plugin, flags)
      }, flags),
    )

  changing('undo', 'take back the last command').action((flags: Flags<UpgradeOptions>) =>
    run(async (context) => (await import('../commands/undo.ts')).undo(context, flags), flags),
  )

  program
    .command('outdated')
    .description('list the plugins that have a newer version')
    .option(...REGISTRY_FLAG)
    .option(...JSON_FLAG)
    .action((flags: Flags<UpgradeOptions>) =>
      run(async (context) => {
        const { outdated } = await import('../commands/outdated.ts')
        return outdated(context, flags)
      }, flags),
    )

  takingAnswers(changing('upgrade', 'install a newer version and merge its changes'), '[plugin]')
    .argument('[plugin]', 'a plugin of the project, or "service"')
    .option('--to <version>', 'a version, range, tag, folder, tarball or git URL')
    .option('--all', 'upgrade the service and every plugin')
    .action((_: string | undefined, flags: Flags<UpgradeOptions>, { args }: Command) =>
      run(async (context) => {
        const { plugin, answers } = (await import('./answer-flags.ts')).readAnswerFlags(args)
        const { upgrade } = await import('../commands/upgrade.ts')
        return upgrade(context, plugin, { ...flags, answers })
      }, flags),
    )
}

function addAdoptCommand(program: Command, run: Run): void {
  const engine = new Option('--engine <name>', 'use this engine, and try no other')
  const manager = new Option('-m, --package-manager <name>', "default: the project's own")
  const command = program
    .command('adopt')
    .description('take over a Vue CLI, react-scripts or build-scripts project')
    .addOption(engine.choices(['rspack', 'webpack']))
    .option('--no-trial', 'keep the change without a trial build')
    .addOption(manager.choices(['npm', 'pnpm', 'yarn', 'bun']))
    .option(...REGISTRY_FLAG)
    .option(...LATEST_FLAG)
  addChangeFlags(command).action((flags: Flags<AdoptOptions>) =>
    run(
      async (context) => (await import('../commands/adopt/adopt.ts')).adopt(context, flags),
      flags,
    ),
  )
}

function addEjectCommand(program: Command, run: Run): void {
  const command = program
    .command('eject')
    .description('replace the service with a plain webpack or Rspack config')
    .option('--undo', 'return to the service')
    .option('--engine <name>', 'webpack or rspack (default: the one in use)')
    .option(...REGISTRY_FLAG)
    .option(...LATEST_FLAG)
  addChangeFlags(command).action((flags: Flags<EjectOptions>) =>
    run(async (context) => (await import('../commands/eject.ts')).eject(context, flags), flags),
  )
}

/** The commands for plugin authors. */
function addPluginCommands(program: Command, run: Run): void {
  const command = program
    .command('plugin')
    .description('write a plugin')
    .command('new')
    .description('make a typed plugin package with tests')
    .argument('<name>', '"x" gives tool-plugin-x, and "@scope/x" gives @scope/tool-plugin-x')
    .option(...MANAGER_FLAG)
    .option(...REGISTRY_FLAG)
    .option('-f, --force', 'in a folder with files, replace those that collide')
    .option('--merge', 'in a folder with files, keep those that collide')
  addChangeFlags(command).action((name: string, flags: Flags<PluginNewOptions>) =>
    run(async (context) => {
      const { pluginNew } = await import('../commands/plugin-new/plugin-new.ts')
      return pluginNew(context, name, flags)
    }, flags),
  )
}

const KEY = ['<key>', 'packageManager, mirrors, or a path such as presets.team'] as const
const NAME = ['<name>', 'the name of the template'] as const
const URL_HELP = 'owner/repo, a git URL or the folder of a repository'

const withJson = (parent: Command, name: string, description: string): Command =>
  parent
    .command(name)
    .description(description)
    .option(...JSON_FLAG)

function addConfigCommands(group: Command, run: Run): void {
  const load = () => import('../commands/config.ts')
  withJson(group, 'get', 'print a setting')
    .argument(...KEY)
    .action((key: string, flags: Flags<TemplateFields>) =>
      run(async (context) => (await load()).configGet(context, key), flags),
    )
  withJson(group, 'set', 'change a setting')
    .argument(...KEY)
    .argument('<value>', 'text or JSON')
    .action((key: string, text: string, flags: Flags<TemplateFields>) =>
      run(async (context) => {
        const { configSet, parseValue } = await load()
        return configSet(context, key, parseValue(key, text))
      }, flags),
    )
  withJson(group, 'delete', 'delete a setting')
    .argument(...KEY)
    .action((key: string, flags: Flags<TemplateFields>) =>
      run(async (context) => (await load()).configDelete(context, key), flags),
    )
  withJson(group, 'list', 'print all settings').action((flags: Flags<TemplateFields>) =>
    run(async (context) => (await load()).configList(context), flags),
  )
}

function addTemplateCommands(group: Command, run: Run): void {
  const load = () => import('../commands/template.ts')
  const saving = (name: string, description: string): Command =>
    withJson(group, name, description)
      .argument(...NAME)
      .option('--branch <ref>', 'a branch, tag or commit')
      .option('--description <text>', 'shown in the list')
  saving('add', 'save a git repository as a template')
    .argument('<url>', URL_HELP)
    .action((name: string, url: string, flags: Flags<TemplateFields>) =>
      run(async (context) => (await load()).templateAdd(context, name, url, flags), flags),
    )
  withJson(group, 'list', 'list the saved templates').action((flags: Flags<TemplateFields>) =>
    run(async (context) => (await load()).templateList(context), flags),
  )
  saving('update', "change a template's URL, branch or description")
    .option('--url <url>', URL_HELP)
    .action((name: string, flags: Flags<TemplateFields>) =>
      run(async (context) => (await load()).templateUpdate(context, name, flags), flags),
    )
  withJson(group, 'remove', 'forget a template')
    .argument(...NAME)
    .action((name: string, flags: Flags<TemplateFields>) =>
      run(async (context) => (await load()).templateRemove(context, name), flags),
    )
}

/** The commands about the user's settings and machine. */
function addSettingsCommands(program: Command, run: Run): void {
  addTemplateCommands(program.command('template').description('keep named git templates'), run)
  addConfigCommands(program.command('config').description('read and change your settings'), run)
  withJson(program, 'info', 'print the versions that a bug report needs').action(
    (flags: Flags<TemplateFields>) =>
      run(async (context) => (await import('../commands/info.ts')).info(context), flags),
  )
}

function addUiCommand(program: Command, run: Run): void {
  program
    .command('ui')
    .description('manage projects in a browser')
    .option('-p, --port <number>', 'listen on this port (default: the first free one from 8000)')
    .option('-H, --host <name>', 'listen on this address (default: loopback)')
    .option('--headless', 'open no browser')
    .action((flags: UiOptions) =>
      run(async (context) => (await import('../commands/ui.ts')).ui(context, flags)),
    )
}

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
        const { create } = await import('../commands/create/create.ts')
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
        const { init } = await import('../commands/init.ts')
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
        const { inspect } = await import('../commands/inspect.ts')
        process.exitCode = await inspect(context, args)
      }),
    )

  return program
}
