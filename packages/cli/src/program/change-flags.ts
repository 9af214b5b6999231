import { Option, type Command } from 'commander'

/** The flags of every command that changes a project. */
export function addChangeFlags(command: Command): Command {
  const onConflict = new Option('--on-conflict <side>', 'settle conflicts without asking')
  return command
    .option('--dry-run', 'print the changes as a diff, and write nothing')
    .option('-y, --yes', 'ask nothing, and take the defaults')
    .option('--no-install', 'do not install dependencies')
    .addOption(onConflict.choices(['mine', 'theirs', 'markers']))
    .option('--json', 'print the result as one JSON document')
}
