import type { Command } from 'commander'
import type { TemplateFields } from '../templates/templates.ts'
import type { Flags, Run } from './run.ts'
import { JSON_FLAG } from './shared-flags.ts'

const KEY = ['<key>', 'packageManager, mirrors, or a path such as presets.team'] as const
const NAME = ['<name>', 'the name of the template'] as const
const URL_HELP = 'owner/repo, a git URL or the folder of a repository'

const withJson = (parent: Command, name: string, description: string): Command =>
  parent
    .command(name)
    .description(description)
    .option(...JSON_FLAG)

function addConfigCommands(group: Command, run: Run): void {
  const load = () => import('../settings/config.ts')
  withJson(group, 'get', 'print a setting')
    .argument(...KEY)
    .action((key: string, flags: Flags<TemplateFields>) =>
      run(async (context) => (await load()).configGet(context, key), flags),
    )
  withJson(group, 'set', 'change a setting')
    .argument(...KEY)
    .argument('<value>', 'text or JSON')
    .action((key: string, text: string, flags: Flags<TemplateFields>) =>
      run(async (context) => {
        const { configSet, parseValue } = await load()
        return configSet(context, key, parseValue(key, text))
      }, flags),
    )
  withJson(group, 'delete', 'delete a setting')
    .argument(...KEY)
    .action((key: string, flags: Flags<TemplateFields>) =>
      run(async (context) => (await load()).configDelete(context, key), flags),
    )
  withJson(group, 'list', 'print all settings').action((flags: Flags<TemplateFields>) =>
    run(async (context) => (await load()).configList(context), flags),
  )
}

function addTemplateCommands(group: Command, run: Run): void {
  const load = () => import('../templates/templates.ts')
  const saving = (name: string, description: string): Command =>
    withJson(group, name, description)
      .argument(...NAME)
      .option('--branch <ref>', 'a branch, tag or commit')
      .option('--description <text>', 'shown in the list')
  saving('add', 'save a git repository as a template')
    .argument('<url>', URL_HELP)
    .action((name: string, url: string, flags: Flags<TemplateFields>) =>
      run(async (context) => (await load()).templateAdd(context, name, url, flags), flags),
    )
  withJson(group, 'list', 'list the saved templates').action((flags: Flags<TemplateFields>) =>
    run(async (context) => (await load()).templateList(context), flags),
  )
  saving('update', "change a template's URL, branch or description")
    .option('--url <url>', URL_HELP)
    .action((name: string, flags: Flags<TemplateFields>) =>
      run(async (context) => (await load()).templateUpdate(context, name, flags), flags),
    )
  withJson(group, 'remove', 'forget a template')
    .argument(...NAME)
    .action((name: string, flags: Flags<TemplateFields>) =>
      run(async (context) => (await load()).templateRemove(context, name), flags),
    )
}

/** The commands about the user's settings and machine. */
export function addSettingsCommands(program: Command, run: Run): void {
  addTemplateCommands(program.command('template').description('keep named git templates'), run)
  addConfigCommands(program.command('config').description('read and change your settings'), run)
  withJson(program, 'info', 'print the versions that a bug report needs').action(
    (flags: Flags<TemplateFields>) =>
      run(async (context) => (await import('../info/info.ts')).info(context), flags),
  )
}
