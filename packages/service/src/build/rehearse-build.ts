import { explainCrash } from '../engines/explain-crash.ts'
import type { PluginAPI } from '../types/plugin-api.ts'
import { runCompiler } from './compile.ts'
import { reportProblems } from './finish-build.ts'
import { planBuild } from './plan-build.ts'

/** Runs `build --dry-run`. Nothing is emitted, so plugins that upload the output stay idle too. */
export async function rehearseBuild(api: PluginAPI): Promise<void> {
  const { compiler, check } = await planBuild(api)
  api.logger.info(`Compiling for ${api.context.mode} with ${api.bundler.name}`)
  for (const { hooks } of compiler.compilers) {
    hooks.shouldEmit.tap({ name: 'tool:dry-run', stage: -1000 }, () => false)
  }
  try {
    await api.callHook('beforeCompile', { compiler })
    const stats = await runCompiler(compiler).catch((error: unknown) => {
      throw explainCrash(error, api.bundler.name)
    })
    await api.callHook('afterCompile', { stats })
    reportProblems(api, stats, 'Nothing was written.')
    await check(stats.stats.map(({ compilation }) => compilation))
    api.logger.success('The project compiles. Nothing was written.')
  } finally {
    await new Promise((resolve) => compiler.close(resolve))
  }
}
