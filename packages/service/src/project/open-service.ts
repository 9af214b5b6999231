import { createLogger } from '@tool/shared-utils'
import type { PluginAPI } from '../types/plugin-api.ts'
import type { Service, ServiceOptions } from '../types/service.ts'
import { BUILT_IN } from '../plugins/blame.ts'
import { loadProject } from './load-project.ts'
import { runCommand } from './run-command.ts'

export async function openService(options: ServiceOptions): Promise<Service> {
  const { cwd = process.cwd(), command = 'build', args = [], mode, engine, config } = options
  const flags = Object.entries({ mode, engine }).flatMap(([name, value]) =>
    value === undefined ? [] : [`--${name}=${value}`],
  )
  const argv = [command, ...flags, ...args]
  const project = await loadProject({ cwd, argv, config, logger: options.logger ?? createLogger() })
  const api = project.apis.get(`${BUILT_IN}app`) as PluginAPI
  return {
    api,
    run: () => runCommand(project),
    close: project.close,
  }
}
