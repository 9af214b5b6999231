import { camelCase } from '@tool/internal/text'
import { inheritanceOf, unknownTaskError } from '../chain/tasks.ts'
import { cliOptionsOf, describeCommand, findCommand } from '../command-line/command-options.ts'
import { parseArgs, replaceArgs } from '../command-line/parse-args.ts'
import { runValidation, unknownKeyError } from '../config/check-value.ts'
import { checkBuiltInKeys, CONFIG_SCHEMA } from '../config/config-schema.ts'
import type { Owner } from '../plugin-api/registry.ts'
import { blame, callAs } from '../problems/blame.ts'
import type { UserConfigDefinition } from '../types/options.ts'
import type { Project } from './project.ts'

function addOptionStep(
  { registry, context }: Project,
  option: UserConfigDefinition & { owner: Owner },
  value: unknown,
  isFlag = false,
): void {
  if (value === undefined) return
  registry.optionSteps.push({
    owner: option.owner,
    via: isFlag ? 'registerCliOption' : 'registerUserConfig',
    option: isFlag ? `--${option.name}` : option.name,
    change: (chain, info) => option.configWebpack?.(chain, value, { ...context, ...info }),
  })
}

async function applyConfigKeys(project: Project): Promise<void> {
  const { options, registry, configFile: file } = project
  checkBuiltInKeys(options, file)
  const known = [...Object.keys(CONFIG_SCHEMA), ...registry.configKeys.keys()]
  for (const key of Object.keys(options).filter((key) => !known.includes(key))) {
    if (options[key] === undefined || key === '$schema') continue
    const error = unknownKeyError(key, known, file)
    // A skipped plugin may be the one that registers this key.
    if (project.commandLine.skipPlugins.length === 0) throw error
    project.logger.warn(error.message)
  }
  for (const key of registry.configKeys.values()) {
    await callAs(key.owner, () =>
      runValidation(options[key.name], key.validation, { key: key.name, file }),
    )
    addOptionStep(project, key, options[key.name])
  }
}

const takesNumber = (validation: unknown): boolean =>
  typeof validation === 'string' && /number/i.test(validation) && !/string/i.test(validation)

async function applyFlags(project: Project): Promise<void> {
  const { registry, context, commandLine } = project
  const command = findCommand(registry, commandLine.command)
  context.command = command.name
  const args = parseArgs(commandLine.rawArgs, describeCommand(registry, command))
  for (const flag of cliOptionsOf(registry, command)) {
    const name = camelCase(flag.name.replace(/^no-/, ''))
    const given = args[name]
    const isNumber = takesNumber(flag.validation) && typeof given === 'string' && given.trim()
    args[name] = isNumber && !Number.isNaN(Number(given)) ? Number(given) : given
    args[name] ??= flag.defaultValue
    await callAs(flag.owner, () =>
      runValidation(args[name], flag.validation, { key: `--${flag.name}` }),
    )
    addOptionStep(project, flag, args[name], true)
  }
  replaceArgs(context.args, args)
}

/** Checks what could not be checked until every plugin had run, and adds the user's functions. */
export async function finishRegistry(project: Project): Promise<void> {
  const { registry, options, configFile } = project
  await applyConfigKeys(project)
  await applyFlags(project)
  for (const { task, owner } of registry.chainSteps) {
    if (task === undefined || registry.tasks.has(task) || registry.cancelledTasks.has(task))
      continue
    throw blame(owner, unknownTaskError(registry, task))
  }
  for (const task of registry.tasks.keys()) inheritanceOf(registry, task)
  const owner = { configFile }
  if (options.chainWebpack) registry.chainSteps.push({ owner, change: options.chainWebpack })
  if (options.configureWebpack) registry.rawSteps.push({ owner, change: options.configureWebpack })
}
