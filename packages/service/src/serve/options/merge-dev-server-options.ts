import type { ResolvedTask } from '../../types/chain.ts'
import type { DevServerOptions } from '../../types/dev-server.ts'
import type { ProjectOptions } from '../../types/options.ts'

/** The project's `devServer` over that of each task's webpack config. */
export function mergeDevServerOptions(
  tasks: readonly ResolvedTask[],
  { devServer }: ProjectOptions,
): DevServerOptions {
  const fromTasks = tasks.map(({ config }) => (config as { devServer?: object }).devServer)
  return Object.assign({}, ...fromTasks, devServer) as DevServerOptions
}
