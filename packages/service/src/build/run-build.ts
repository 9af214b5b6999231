import type { PluginAPI } from '../types/plugin-api.ts'
import { compile } from './compile.ts'
import { finishBuild, reportProblems } from './finish-build.ts'
import { hostingHints } from './hosting-hints.ts'
import { planBuild } from './plan-build.ts'

/** Runs `build`. The old output is touched only once every task has compiled. */
export async function runBuild(api: PluginAPI): Promise<void> {
  const startedAt = performance.now()
  const plan = await planBuild(api)
  api.logger.info(`Building for ${api.context.mode} with ${api.bundler.name}`)
  try {
    const stats = await compile(api, plan.compiler, plan.check)
    await api.callHook('afterCompile', { stats })
    reportProblems(api, stats, 'Nothing was written.')
    const files = await finishBuild(plan, stats, { startedAt })
    for (const hint of hostingHints(plan.tasks, files)) api.logger.log(hint)
  } finally {
    await new Promise((resolve) => plan.compiler.close(resolve))
  }
}
