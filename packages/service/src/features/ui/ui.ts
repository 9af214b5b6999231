import type { MultiStats } from 'webpack'
import type { ServicePlugin } from '../../core/types/plugin-api.ts'

const MAX_PROBLEMS = 20
const MAX_ASSETS = 200

function listAssets({ stats }: MultiStats): { name: string; size: number }[] {
  return stats
    .flatMap((one) => one.toJson({ all: false, assets: true, cachedAssets: true }).assets ?? [])
    .filter(({ name, info }) => !info.hotModuleReplacement && !name.endsWith('.map'))
    .map(({ name, size }) => ({ name, size }))
    .sort((a, b) => b.size - a.size)
    .slice(0, MAX_ASSETS)
}

/** Tells `tool ui` how the compilation is going, when it runs this command. */
export const uiPlugin: ServicePlugin = ({ ui, onHook, describeProblems }) => {
  if (!ui.connected) return
  let startedAt = performance.now()
  const begin = (): void => {
    startedAt = performance.now()
    ui.send({ type: 'tool:compile', status: 'compiling' })
  }
  onHook('beforeCompile', ({ compiler }) => {
    begin()
    compiler.hooks.invalid.tap('tool:ui', begin)
  })
  onHook('afterCompile', ({ stats }) => {
    const problems = describeProblems(stats)
    const texts = (kind: 'errors' | 'warnings'): string[] =>
      problems[kind].slice(0, MAX_PROBLEMS).map(({ text }) => text.slice(0, 10_000))
    ui.send({
      type: 'tool:compile',
      status: problems.errors.length > 0 ? 'failed' : 'compiled',
      milliseconds: Math.round(performance.now() - startedAt),
      errors: texts('errors'),
      warnings: texts('warnings'),
      assets: listAssets(stats),
    })
  })
  onHook('afterDevServer', ({ url }) => ui.send({ type: 'tool:compile', url }))
}
