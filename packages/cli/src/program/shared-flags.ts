import { Option, type Command } from 'commander'

export const JSON_FLAG = ['--json', 'print the result as one JSON document'] as const
export const REGISTRY_FLAG = ['-r, --registry <url>', 'use this registry for this run'] as const
export const LATEST_FLAG = ['--latest', 'install the newest versions, not the tested ones'] as const
export const MANAGER_FLAG = ['-m, --package-manager <name>', 'npm, pnpm, yarn or bun'] as const

/** The flags of every command that changes a project. */
export function addChangeFlags(command: Command): Command {
  const onConflict = new Option('--on-conflict <side>', 'settle conflicts without asking')
  return command
    .option('--dry-run', 'print the changes as a diff, and write nothing')
    .option('-y, --yes', 'ask nothing, and take the defaults')
    .option('--no-install', 'do not install dependencies')
    .addOption(onConflict.choices(['mine', 'theirs', 'markers']))
    .option(...JSON_FLAG)
}
