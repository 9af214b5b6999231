import { ToolError } from '@tool/shared-utils'
import type { CommandArgs } from '../types/commands.ts'
import { SHARED_OPTIONS } from './command-options.ts'
import { parseArgs } from './parse-args.ts'

/** What is known from the command line before any plugin has declared its flags. */
export interface CommandLine {
  command: string
  rawArgs: string[]
  args: CommandArgs
  mode?: string
  engine?: string
  config?: string
  tasks: string[]
  skipPlugins: string[]
}

const toList = (value: unknown): string[] =>
  typeof value === 'string' ? value.split(',').map((name) => name.trim()) : []

export function readCommandLine(argv: readonly string[]): CommandLine {
  const read = (words: readonly string[], name: string): CommandArgs =>
    parseArgs(words, { name, options: SHARED_OPTIONS, passthrough: true })
  const isHelpFlag = (word: string): boolean => word === '--help' || word === '-h'
  const ownWords = argv.includes('--') ? argv.slice(0, argv.indexOf('--')) : argv
  const words = argv.filter((word, index) => index >= ownWords.length || !isHelpFlag(word))
  const name = words[0]?.startsWith('-') ? read(words, '<command>')._[0] : words[0]
  let rawArgs = name === undefined ? words : words.toSpliced(words.indexOf(name), 1)
  const wantsHelp = name === undefined || ownWords.some(isHelpFlag)
  if (wantsHelp && name !== undefined) rawArgs = [name, ...rawArgs]
  const command = wantsHelp ? 'help' : name
  const args = read(rawArgs, command)
  const { mode, engine, config } = args as Record<string, string | undefined>
  if (mode !== undefined && (mode === 'local' || !/^[\w][\w.:-]*$/.test(mode))) {
    throw new ToolError(`"${mode}" cannot be the name of a mode.`, {
      code: 'BAD_MODE',
      hint: 'A mode names the file .env.[mode]: use letters, digits, "-" and "_", and not "local".',
      usage: true,
    })
  }
  const lists = { tasks: toList(args.task), skipPlugins: toList(args.skipPlugins) }
  return { command, rawArgs, args, mode, engine, config, ...lists }
}
