import type { Command } from 'commander'
import type { UiOptions } from '../ui/ui.ts'
import type { Run } from './run.ts'

export function addUiCommand(program: Command, run: Run): void {
  program
    .command('ui')
    .description('manage projects in a browser')
    .option('-p, --port <number>', 'listen on this port (default: the first free one from 8000)')
    .option('-H, --host <name>', 'listen on this address (default: loopback)')
    .option('--headless', 'open no browser')
    .action((flags: UiOptions) =>
      run(async (context) => (await import('../ui/ui.ts')).ui(context, flags)),
    )
}
