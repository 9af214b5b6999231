import type { Command } from 'commander'
import type { PluginNewOptions } from '../plugin-new/plugin-new.ts'
import type { Flags, Run } from './run.ts'
import { addChangeFlags, MANAGER_FLAG, REGISTRY_FLAG } from './shared-flags.ts'

/** The commands for plugin authors. */
export function addPluginCommands(program: Command, run: Run): void {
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
      const { pluginNew } = await import('../plugin-new/plugin-new.ts')
      return pluginNew(context, name, flags)
    }, flags),
  )
}
