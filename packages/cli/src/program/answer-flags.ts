import type { Answers } from '@tool/generator-api'
import { usageError } from '../errors/usage-error.ts'
import { parseFlags } from './parse-flags.ts'

// A slip in one of these would turn a preview or a guard into an answer that nobody reads.
const GUARD_FLAGS = ['dry-run', 'on-conflict', 'no-install']

const letters = (name: string): string =>
  [...name.toLowerCase().replaceAll('-', '')].sort().join('')

/** True when two names differ by case, dashes, the order of letters or one missing letter. */
function isSlipOf(typed: string, flag: string): boolean {
  const [a, b] = [letters(typed), letters(flag)]
  const [long, short] = a.length > b.length ? [a, b] : [b, a]
  return a === b || [...long].some((_, at) => long.slice(0, at) + long.slice(at + 1) === short)
}

/** Splits what follows `add`, `invoke` or `upgrade` into the plugin and the answers to its prompts. */
export function readAnswerFlags(args: readonly string[]): { plugin?: string; answers: Answers } {
  const { flags, positionals } = parseFlags(args)
  const [plugin, extra] = positionals
  const stray = plugin?.startsWith('-') ? plugin : extra
  if (stray !== undefined) {
    const hint = 'Name one plugin, then its answers as --name value.'
    throw usageError(`Unexpected argument "${stray}".`, hint)
  }
  for (const [typed = ''] of args
    .filter((arg) => arg.startsWith('--'))
    .map((arg) => arg.split('='))) {
    const meant = GUARD_FLAGS.find((flag) => isSlipOf(typed, flag))
    if (meant) throw usageError(`Unknown option "${typed}".`, `Did you mean --${meant}?`)
  }
  return { plugin, answers: flags }
}

/** Like `readAnswerFlags`, for a command that needs the plugin. */
export function requirePluginArgument(args: readonly string[]): {
  plugin: string
  answers: Answers
} {
  const { plugin, answers } = readAnswerFlags(args)
  if (plugin !== undefined) return { plugin, answers }
  const hint = 'Put it before the answers, as in: tool add router --no-history'
  throw usageError('The name of the plugin is missing.', hint)
}
