import type { Command } from 'commander'
import type { EjectOptions } from '../eject/eject.ts'
import { addChangeFlags } from './change-flags.ts'
import type { Run } from './create-program.ts'

export function addEjectCommand(program: Command, run: Run): void {
  const command = program
    .command('eject')
    .description('replace the service with a plain webpack or Rspack config')
    .option('--undo', 'return to the service')
    .option('--engine <name>', 'webpack or rspack (default: the one in use)')
    .option('-r, --registry <url>', 'install from this registry')
  addChangeFlags(command).action((flags: EjectOptions & { json?: boolean }) =>
    run(async (context) => (await import('../eject/eject.ts')).eject(context, flags), flags),
  )
}
