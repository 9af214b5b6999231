import { Option, type Command } from 'commander'
import type { AdoptOptions } from '../adopt/adopt.ts'
import type { Flags, Run } from './run.ts'
import { addChangeFlags, LATEST_FLAG, REGISTRY_FLAG } from './shared-flags.ts'

export function addAdoptCommand(program: Command, run: Run): void {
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
    run(async (context) => (await import('../adopt/adopt.ts')).adopt(context, flags), flags),
  )
}
