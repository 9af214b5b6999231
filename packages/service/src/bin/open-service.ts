import { createLogger } from '@tool/shared-utils'
import { BUILT_IN } from '../core/problems/blame.ts'
import { loadProject } from '../core/project/load-project.ts'
import { runCommand } from '../core/project/project.ts'
import type { PluginAPI } from '../core/types/plugin-api.ts'
import type { Service, ServiceOptions } from '../core/types/service.ts'
import { builtIns } from './built-ins.ts'

export async function openService(options: ServiceOptions): Promise<Service> {
  const { cwd = process.cwd(), command = 'build', args = [], mode, engine, config } = options
  const flags = Object.entries({ mode, engine }).flatMap(([name, value]) =>
    value === undefined ? [] : [`--${name}=${value}`],
  )
  const argv = [command, ...flags, ...args]
  const logger = options.logger ?? createLogger()
  const project = await loadProject({ builtIns, cwd, argv, config, logger })
  const api = project.apis.get(`${BUILT_IN}app`) as PluginAPI
  return {
    api,
    run: () => runCommand(project),
    close: project.close,
  }
}
