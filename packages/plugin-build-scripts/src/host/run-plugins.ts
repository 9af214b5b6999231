import { ToolError, type Logger } from '@tool/shared-utils'
import { callPlugin } from './call-plugin.ts'
import { createLog } from './create-log.ts'
import { createPluginAPI } from './create-plugin-api.ts'
import type { Host, Registration } from './types.ts'

function changeRegistration(host: Host, change: Host['registrationChanges'][number]): void {
  const { kind, name, owner, run } = change
  const all = host.registrations[kind]
  if (name !== undefined && !Object.hasOwn(all, name)) {
    throw new ToolError(`"${name}" is not registered, so its registration cannot be changed.`, {
      code: 'BAD_PLUGIN',
      hint: 'Add the plugin that registers it, or ask hasRegistration first.',
    })
  }
  const changes = name === undefined ? run(all) : { [name]: run(all[name]) }
  for (const [key, fields] of Object.entries((changes ?? {}) as Record<string, object>)) {
    all[key] = { name: key, owner, ...all[key], ...fields } as Registration
  }
}

/** Runs each plugin in turn, and then their changes to each other's registrations. */
export async function runPlugins(host: Host, logger: Logger): Promise<void> {
  const log = createLog(logger)
  for (const [index, { name, setup, options }] of host.plugins.entries()) {
    const owner = name ?? `plugins[${index}] of the build config`
    await callPlugin(owner, () => setup({ log, ...createPluginAPI(host, owner, name) }, options))
  }
  for (const change of host.registrationChanges) {
    await callPlugin(change.owner, () => changeRegistration(host, change))
  }
}
