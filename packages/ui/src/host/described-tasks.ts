import type { Answers, Prompt } from '@tool/generator-api'
import { blamePlugin, ToolError } from '@tool/shared-utils'
import { assertValid, fillForm, type FilledForm } from '../forms/fill-form.ts'
import type { FieldValues } from '../protocol/state.ts'
import type { TaskEnd, TaskHooks } from '../types/descriptions.ts'
import type { UiPlugin } from '../types/ui-api.ts'
import type { PreparedTask } from './host-protocol.ts'
import { announce, callAs, removeEntries, report, type Entry, type Registry } from './registry.ts'

const input = (name: string, message: string, description: string, pattern?: RegExp): Prompt => ({
  name,
  message,
  description,
  validate: (value) => !value || !pattern || pattern.test(value as string) || 'That is not valid.',
})
const toggle = (name: string, message: string): Prompt => ({ name, message, type: 'confirm' })
const MODE = input('mode', 'Mode', 'Picks the env files. Blank: as the script has it.', /^[\w.-]+$/)

/** Options are added to the end of a script, so the command has to be its last. */
const lastCommand = (names: string): RegExp =>
  new RegExp(`\\btool-service (${names})(\\s[^&|;]*)?$`)

/** The options of the service's own commands. Each prompt is named for its flag. */
export const serviceTasks: UiPlugin = ({ describeTask }) => {
  const describe = (names: string, description: string, prompts: Prompt[]): void =>
    describeTask({
      match: lastCommand(names),
      description,
      prompts,
      onBeforeRun: ({ answers, args }) => args.push(...toFlags(prompts, answers)),
    })
  describe('serve|start', 'Starts the dev server, with hot updates', [
    MODE,
    input('port', 'Port', 'Blank: the first free one.', /^\d{1,5}$/),
    toggle('open', 'Open the app in a browser'),
  ])
  describe('build', 'Builds the app for production', [
    MODE,
    input('dest', 'Output folder', 'Blank: as the config has it.'),
    toggle('watch', 'Build again after each edit'),
  ])
}

function toFlags(prompts: Prompt[], answers: Answers): string[] {
  return prompts.flatMap(({ name }) => {
    const answer = answers[name]
    if (typeof answer === 'string' && answer) return `--${name}=${answer}`
    return answer === true ? `--${name}` : []
  })
}

interface DescribedTask {
  name: string
  /** As it is shown. */
  command: string
  /** The program that runs, and its arguments. */
  words: (args: string[]) => string[]
  hooks: Entry<TaskHooks>[]
}

function describersOf(registry: Registry, command: string): Entry<TaskHooks>[] {
  return [...registry.entries.descriptions].filter((entry) => {
    const { match } = entry.item
    try {
      return typeof match === 'function' ? match(command) : command.search(match) >= 0
    } catch (error) {
      removeEntries(registry, 'descriptions', (other) => other === entry)
      report(registry, blamePlugin(entry.plugin, error))
      return false
    }
  })
}

/** The package scripts, and then the tasks that plugins added under other names. */
export function listTasks(registry: Registry): DescribedTask[] {
  const { scripts, packageManager } = registry.project
  const own = Object.entries(scripts).map(([name, command]): DescribedTask => {
    // Only npm takes the flags after the name for itself.
    const divider = packageManager === 'npm' ? ['--'] : []
    const words = (args: string[]): string[] => [packageManager, 'run', name, ...divider, ...args]
    return { name, command, words, hooks: describersOf(registry, command) }
  })
  const added = registry.entries.tasks.map((entry): DescribedTask => {
    const { name, command } = entry.item
    const start = typeof command === 'string' ? command.trim().split(/\s+/) : command
    return { name, command: start.join(' '), words: (args) => [...start, ...args], hooks: [entry] }
  })
  return [
    // The package manager would read such a name as a flag.
    ...own.filter(({ name }) => !name.startsWith('-')),
    ...added.filter(({ name }) => !Object.hasOwn(scripts, name)),
  ]
}

function requireTask(registry: Registry, name: string): DescribedTask {
  const task = listTasks(registry).find((one) => one.name === name)
  if (task) return task
  throw new ToolError(`This project has no task named ${name}.`, { code: 'NO_TASK' })
}

export async function fillTaskForm(
  registry: Registry,
  name: string,
  values?: FieldValues,
): Promise<FilledForm> {
  const prompts = requireTask(registry, name).hooks.flatMap(({ item }) => item.prompts ?? [])
  return fillForm(prompts, values)
}

export async function prepareTask(
  registry: Registry,
  name: string,
  values?: FieldValues,
): Promise<PreparedTask> {
  const { hooks, words } = requireTask(registry, name)
  const form = await fillTaskForm(registry, name, values)
  assertValid(form)
  const details = { answers: form.answers, args: [] as string[], env: {} }
  for (const { plugin, item } of hooks) await callAs(plugin, () => item.onBeforeRun?.(details))
  const args = details.args.map(String)
  const kept = form.fields.filter(({ type }) => type !== 'password')
  const remembered = Object.fromEntries(kept.map((field) => [field.name, field.value]))
  return { command: words(args), args, env: details.env, remembered }
}

/** Calls a task's own hook, and then those that listen to all tasks. */
export async function announceTask(
  registry: Registry,
  hook: 'onRun' | 'onExit',
  details: TaskEnd,
): Promise<void> {
  const task = listTasks(registry).find(({ name }) => name === details.name)
  for (const { plugin, item } of task?.hooks ?? []) {
    await callAs(plugin, () => item[hook]?.(details)).catch((error: unknown) =>
      report(registry, error),
    )
  }
  await announce(registry, hook === 'onRun' ? 'onTaskRun' : 'onTaskExit', details)
}
