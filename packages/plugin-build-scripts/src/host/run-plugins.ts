import { format } from 'node:util'
import { ToolError, type Logger } from '@tool/shared-utils'
import { callPlugin, type Host, type Registration } from './host.ts'
import { createPluginAPI } from './create-plugin-api.ts'

const LEVELS = ['silly', 'verbose', 'info', 'http', 'notice', 'warn', 'error', 'silent']

/** What plugins use of npmlog, whose methods take a prefix and then a format. */
function createLog(logger: Logger): object {
  const at =
    (level: string, method: 'info' | 'warn' | 'error') =>
    (prefix: unknown = '', ...message: unknown[]): void => {
      if (LEVELS.indexOf(level) < LEVELS.indexOf(log.level)) return
      logger[method](`${format(prefix)} ${format(...message)}`.trim())
    }
  const methods = {
    silly: at('silly', 'info'),
    verbose: at('verbose', 'info'),
    debug: at('verbose', 'info'),
    info: at('info', 'info'),
    timing: at('info', 'info'),
    http: at('http', 'info'),
    notice: at('notice', 'info'),
    warn: at('warn', 'warn'),
    error: at('error', 'error'),
  }
  const log: { level: string; log: (level: keyof typeof methods, ...rest: unknown[]) => void } = {
    ...methods,
    level: LEVELS.find((level) => level === process.env.LOG_LEVEL) ?? 'info',
    log: (level, ...rest) => methods[level](...rest),
  }
  return log
}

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
