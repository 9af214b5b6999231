import type { Answers } from '@tool/generator-api'
import { camelCase } from '@tool/internal/text'
import { usageError } from '../system/errors.ts'

interface ParsedFlags {
  /** Values by camelCase name. A repeated flag gives an array; `--no-x` gives `false`. */
  flags: Record<string, string | boolean | (string | boolean)[]>
  positionals: string[]
}

/** Reads long flags that nobody declared, such as the answers to a plugin's prompts. */
export function parseFlags(argv: readonly string[]): ParsedFlags {
  const flags = new Map<string, ParsedFlags['flags'][string]>()
  const positionals: string[] = []
  const rest = [...argv]
  const add = (name: string, value: string | boolean): void => {
    const earlier = flags.get(camelCase(name))
    flags.set(camelCase(name), earlier === undefined ? value : [earlier, value].flat())
  }
  for (let arg = rest.shift(); arg !== undefined && arg !== '--'; arg = rest.shift()) {
    const [, name, value] = /^--([^=]+)(?:=(.*))?$/s.exec(arg) ?? []
    if (name === undefined) positionals.push(arg)
    else if (value !== undefined) add(name, value)
    else if (name.startsWith('no-')) add(name.slice(3), false)
    else add(name, /^--?[a-z-]/i.test(rest[0] ?? '--') ? true : (rest.shift() ?? true))
  }
  return { flags: Object.fromEntries(flags), positionals: [...positionals, ...rest] }
}

// A typo in one of these flags would be taken for an answer, and the change would be applied.
const GUARD_FLAGS = ['dry-run', 'on-conflict', 'no-install']

const letters = (name: string): string =>
  [...name.toLowerCase().replaceAll('-', '')].sort().join('')

/** True when two names differ by case, dashes, the order of letters or one missing letter. */
function isTypoOf(typed: string, flag: string): boolean {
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
    const meant = GUARD_FLAGS.find((flag) => isTypoOf(typed, flag))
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
