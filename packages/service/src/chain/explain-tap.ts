import { didYouMean, isToolError, ToolError } from '@tool/shared-utils'
import type { Chain } from '../types/chain.ts'

const NOT_DEFINED = /Cannot call \.tap\(\).* Call (optimization\.minimizer|plugin)\('(.*)'\)/

function hintFor(message: string, chain: Chain): string | undefined {
  if (message.endsWith('args must be an array of arguments')) {
    return 'Give a plugin its arguments as an array, and return that array from .tap().'
  }
  const [, kind, name] = NOT_DEFINED.exec(message) ?? []
  if (name === undefined) return undefined
  const { minimizers } = chain.optimization as unknown as { minimizers: Chain['plugins'] }
  const all = Object.entries((kind === 'plugin' ? chain.plugins : minimizers).entries() ?? {})
  const names = all.filter(([, plugin]) => plugin.has('plugin')).map(([other]) => other)
  const task = String(chain.get('name'))
  return (
    `${didYouMean(name, names)}At this point, task "${task}" has: ${names.join(', ') || 'none'}. ` +
    'The list depends on the task, mode and command, so test with .has() first.'
  )
}

/** Adds to webpack-chain's complaints about `.tap()` what would have worked. */
export function explainTap(error: unknown, chain: Chain): unknown {
  if (!isToolError(error)) return error
  const hint = hintFor(error.message, chain)
  return hint ? new ToolError(error.message, { ...error, hint, cause: error.cause }) : error
}
