import type { Command } from 'commander'
import type { EjectOptions } from '../eject/eject.ts'
import type { Flags, Run } from './run.ts'
import { addChangeFlags, LATEST_FLAG, REGISTRY_FLAG } from './shared-flags.ts'

export function addEjectCommand(program: Command, run: Run): void {
  const command = program
    .command('eject')
    .description('replace the service with a plain webpack or Rspack config')
    .option('--undo', 'return to the service')
    .option('--engine <name>', 'webpack or rspack (default: the one in use)')
    .option(...REGISTRY_FLAG)
    .option(...LATEST_FLAG)
  addChangeFlags(command).action((flags: Flags<EjectOptions>) =>
    run(async (context) => (await import('../eject/eject.ts')).eject(context, flags), flags),
  )
}
