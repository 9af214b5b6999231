import colors from 'picocolors'
import { explainCrash } from '../../core/problems/explain-crash.ts'
import type { ResolvedTask } from '../../core/types/chain.ts'
import type { PluginAPI } from '../../core/types/plugin-api.ts'
import { compile, runCompiler } from './compile.ts'
import { finishBuild, reportProblems } from './finish-build.ts'
import { planBuild } from './plan-build.ts'

function whereToHost(publicPath: string): string {
  if (publicPath === 'auto' || publicPath.startsWith('.')) {
    return 'Its addresses are relative, so it works from any folder of a static host.'
  }
  if (/^(\w+:)?\/\//.test(publicPath)) {
    return `The page loads its files from ${publicPath}, so upload them there.`
  }
  const place = publicPath === '/' ? 'the root of a domain' : publicPath
  return `Host it at ${place}. For another address, set "publicPath" in the config.`
}

/** What to know before deploying. There is nothing to say of a build without a page. */
function hostingHints(tasks: ResolvedTask[], files: string[]): string[] {
  const publicPath = tasks[0]?.config.output?.publicPath ?? 'auto'
  if (typeof publicPath !== 'string' || !files.some((file) => file.endsWith('.html'))) return []
  return [
    whereToHost(publicPath),
    'If the app routes by path, have the host answer unknown paths with index.html.',
  ].map((hint) => colors.dim(`     ${hint}`))
}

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

/** Runs `build --dry-run`. Nothing is emitted, so plugins that upload the output stay idle too. */
export async function runDryBuild(api: PluginAPI): Promise<void> {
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
