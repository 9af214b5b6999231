import type { Settings } from '@tool/compat'
import { isRecord } from '@tool/shared-utils'
import { callPlugin } from '../host/call-plugin.ts'
import type { Host, RegistrationKind, Task } from '../host/types.ts'
import { isChain } from './is-chain.ts'

/** An arrow function returns the last part of the chain that it touched, which is no new config. */
function replaceConfig(task: Task, result: unknown): void {
  if (isChain(result) || (isRecord(task.config) && isRecord(result))) task.config = result
}

async function applyOptions(host: Host, kind: RegistrationKind, values: Settings): Promise<void> {
  const { context } = host
  for (const [key, value] of Object.entries(values)) {
    const registration =
      Object.hasOwn(host.registrations[kind], key) && host.registrations[kind][key]
    if (!registration) continue
    const { owner, commands, ignoreTasks, configWebpack, setConfig } = registration
    if (kind === 'cliOption' && !commands?.includes(context.command)) continue
    for (const task of host.tasks) {
      if (ignoreTasks?.some((pattern) => new RegExp(pattern).test(task.name))) continue
      const result = await callPlugin(owner, () =>
        (setConfig ?? configWebpack)?.(task.config, value, { ...context, taskName: task.name }),
      )
      if (setConfig) replaceConfig(task, result)
    }
  }
}

/** Config keys, then config functions, then flags. Each runs once and is awaited. */
export async function changeTasks(host: Host): Promise<void> {
  await applyOptions(host, 'userConfig', host.context.userConfig)
  for (const task of host.tasks) {
    for (const { task: name = task.name, owner, run, mayReplace } of host.configChanges) {
      if (name !== task.name) continue
      task.modifyFunctions.push(run)
      const result = await callPlugin(owner, () => run(task.config))
      if (mayReplace) replaceConfig(task, result)
    }
  }
  await applyOptions(host, 'cliOption', host.context.commandArgs)
  host.tasks = host.tasks.filter(({ name }) => !host.cancelled.has(name))
}
