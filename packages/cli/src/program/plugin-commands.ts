import type { Command } from 'commander'
import type { NewPluginOptions } from '../plugin-new/new-plugin.ts'
import { addChangeFlags } from './change-flags.ts'
import type { Run } from './create-program.ts'

/** The commands for plugin authors. */
export function addPluginCommands(program: Command, run: Run): void {
  const command = program
    .command('plugin')
    .description('write a plugin')
    .command('new')
    .description('make a typed plugin package with tests')
    .argument('<name>', '"x" gives tool-plugin-x, and "@scope/x" gives @scope/tool-plugin-x')
    .option('-m, --package-manager <name>', 'npm, pnpm, yarn or bun')
    .option('-r, --registry <url>', 'install from this registry')
    .option('-f, --force', 'in a folder with files, replace those that collide')
    .option('--merge', 'in a folder with files, keep those that collide')
  addChangeFlags(command).action((name: string, flags: NewPluginOptions & { json?: boolean }) =>
    run(async (context) => {
      const { newPlugin } = await import('../plugin-new/new-plugin.ts')
      return newPlugin(context, name, flags)
    }, flags),
  )
}
