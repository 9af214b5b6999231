import { checkProject } from '../../engines/check-project.ts'
import type { ResolvedTask } from '../../types/chain.ts'
import type { DevServerClass } from '../../types/engine.ts'
import type { PluginAPI } from '../../types/plugin-api.ts'
import { resolveSettings, type Settings } from '../options/resolve-settings.ts'

/** One reading of the project, checked and ready to serve. */
export interface SessionPlan {
  api: PluginAPI
  tasks: ResolvedTask[]
  settings: Settings
  /** The paths that the tasks are served under, the first task's first. */
  bases: [string, ...string[]]
  DevServer: DevServerClass
}

function baseOf({ config }: ResolvedTask): string {
  const publicPath = config.output?.publicPath
  if (typeof publicPath !== 'string' || publicPath === 'auto') return '/'
  return new URL(publicPath, 'http://localhost').pathname.replace(/\/?$/, '/')
}

/** Does all that can fail on a bad config before a running server is touched. */
export async function planSession(api: PluginAPI): Promise<SessionPlan> {
  checkProject(api.context.root)
  const tasks = await api.resolveTasks()
  const settings = await resolveSettings(api, tasks)
  const DevServer = await api.getEngine().loadDevServer()
  const [first = '/', ...rest] = new Set(tasks.map(baseOf))
  return { api, tasks, settings, bases: [first, ...rest], DevServer }
}
