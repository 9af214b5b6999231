import { Option, type Command } from 'commander'
import { addChangeFlags, LATEST_FLAG, MANAGER_FLAG, REGISTRY_FLAG } from './shared-flags.ts'

// Vue CLI's spellings. Each sets the same option as its kebab-case twin.
const ALIASES = ['--inlinePreset <json>', '--packageManager <name>', '--skipGetStarted']

const collectList = (text: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...text.split(/[\s,]+/).filter(Boolean),
]

export function addCreateFlags(command: Command): Command {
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
export function addNewProjectFlags(command: Command): Command {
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
