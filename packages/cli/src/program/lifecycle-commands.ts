import type { Command } from 'commander'
import type { UpgradeOptions } from '../lifecycle/upgrade.ts'
import type { Flags, Run } from './run.ts'
import { addChangeFlags, JSON_FLAG, LATEST_FLAG, REGISTRY_FLAG } from './shared-flags.ts'

/** The commands that change or examine the plugins of an existing project. */
export function addLifecycleCommands(program: Command, run: Run): void {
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
          const commands = await import('../lifecycle/add.ts')
          return commands[name](context, plugin, { ...flags, answers })
        }, flags),
      )
  }

  changing('remove', 'take out a plugin and its changes, and keep your edits')
    .argument('<plugin>', 'a plugin of the project')
    .action((plugin: string, flags: Flags<UpgradeOptions>) =>
      run(async (context) => {
        const { remove } = await import('../lifecycle/remove.ts')
        return remove(context, plugin, flags)
      }, flags),
    )

  changing('undo', 'take back the last command').action((flags: Flags<UpgradeOptions>) =>
    run(async (context) => (await import('../lifecycle/undo.ts')).undo(context, flags), flags),
  )

  program
    .command('outdated')
    .description('list the plugins that have a newer version')
    .option(...REGISTRY_FLAG)
    .option(...JSON_FLAG)
    .action((flags: Flags<UpgradeOptions>) =>
      run(async (context) => {
        const { outdated } = await import('../lifecycle/outdated.ts')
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
        const { upgrade } = await import('../lifecycle/upgrade.ts')
        return upgrade(context, plugin, { ...flags, answers })
      }, flags),
    )
}
