import colors from 'picocolors'
import type { MultiCompiler } from 'webpack'
import type { PluginAPI } from '../types/plugin-api.ts'

const CLEAR_LINE = '\r\x1b[K'
const CELLS = 24

/** Draws a bar on a terminal, and nothing elsewhere. Returns the function that takes it away. */
export function showProgress(api: PluginAPI, { compilers }: MultiCompiler): () => void {
  const { stderr, env } = process
  let isActive = stderr.isTTY && env.TERM !== 'dumb'
  if (!isActive) return () => undefined
  const fractions = compilers.map(() => 0)
  let shown = -1
  compilers.forEach((compiler, index) => {
    new api.bundler.ProgressPlugin((fraction: number) => {
      fractions[index] = fraction
      const percent = Math.floor((fractions.reduce((a, b) => a + b) / fractions.length) * 100)
      if (!isActive || percent <= shown) return
      shown = percent
      const filled = Math.round((percent / 100) * CELLS)
      const bar = colors.cyan('━'.repeat(filled)) + colors.dim('─'.repeat(CELLS - filled))
      stderr.write(`${CLEAR_LINE}${bar} ${percent}%`)
    }).apply(compiler)
  })
  return () => {
    if (isActive) stderr.write(CLEAR_LINE)
    isActive = false
  }
}
