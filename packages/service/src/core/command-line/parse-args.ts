import { camelCase } from '@tool/internal/text'
import { didYouMean, ToolError } from '@tool/shared-utils'
import type { CommandArgs, CommandInfo } from '../types/commands.ts'

type Takes = 'nothing' | 'value' | 'maybe'

/** Reads declarations such as `-p, --port <number>`, into a map by spelling. */
function readDeclarations(options: Record<string, string>) {
  const flags = new Map<string, { name: string; takes: Takes }>()
  for (const declaration of Object.keys(options)) {
    const spellings = declaration.split(/[\s,|=]+/).filter((word) => word.startsWith('-'))
    const name = spellings.at(-1)?.replace(/^-+/, '') ?? ''
    const takes = declaration.includes('<')
      ? 'value'
      : declaration.includes('[')
        ? 'maybe'
        : 'nothing'
    for (const spelling of spellings) flags.set(spelling, { name, takes })
  }
  for (const [spelling, { name, takes }] of [...flags]) {
    const opposite = name.startsWith('no-') ? name.slice(3) : `no-${name}`
    if (takes === 'value' || !spelling.startsWith('--') || flags.has(`--${opposite}`)) continue
    flags.set(`--${opposite}`, { name: opposite, takes: 'nothing' })
  }
  return flags
}

/** Reads the words after a command's name. A repeated flag with an optional value gives a list. */
export function parseArgs(words: readonly string[], command: CommandInfo): CommandArgs {
  const declared = readDeclarations(command.options ?? {})
  const usageError = (message: string, suggestion = ''): ToolError =>
    new ToolError(message, {
      code: 'BAD_FLAG',
      hint: `${suggestion}Run "tool-service help ${command.name}" for the options.`,
      usage: true,
    })
  const flags = new Map<string, unknown>()
  const positionals: string[] = []
  const rest = [...words]
  for (let word = rest.shift(); word !== undefined && word !== '--'; word = rest.shift()) {
    const [, spelling, inline] = /^(--?[a-z][^=]*)(?:=(.*))?$/is.exec(word) ?? []
    if (spelling === undefined) {
      positionals.push(word)
      continue
    }
    const known = declared.get(spelling)
    if (!known && !command.passthrough) {
      const suggestion = didYouMean(spelling, declared.keys())
      throw usageError(`"${command.name}" has no option ${spelling}.`, suggestion)
    }
    const { name, takes } = known ?? { name: spelling.replace(/^-+/, ''), takes: 'maybe' }
    const isNegated = name.startsWith('no-')
    const hasNext = takes !== 'nothing' && !isNegated && !/^-(-|[a-z])/i.test(rest[0] ?? '--')
    const value = inline ?? (hasNext ? rest.shift() : undefined)
    if (takes === 'value' && !value) throw usageError(`${spelling} needs a value.`)
    if (takes === 'nothing' && value !== undefined && value !== 'true' && value !== 'false') {
      throw usageError(`${spelling} takes no value.`)
    }
    const key = camelCase(isNegated ? name.slice(3) : name)
    const earlier = flags.get(key)
    if (takes === 'nothing' || value === undefined)
      flags.set(key, isNegated === (value === 'false'))
    else flags.set(key, takes === 'value' || !earlier ? value : [earlier, value].flat())
  }
  return { ...Object.fromEntries(flags), _: [...positionals, ...rest] }
}

/** Replaces the contents of `args` in place, because plugins keep a reference to that object. */
export function replaceArgs(args: CommandArgs, given: Partial<CommandArgs>): CommandArgs {
  const contents = { _: [], ...given }
  for (const key of Object.keys(args)) delete args[key]
  return Object.assign(args, contents)
}
