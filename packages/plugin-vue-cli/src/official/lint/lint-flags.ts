import type { CommandArgs } from '@tool/service'
import { ToolError } from '@tool/shared-utils'
import type { LinterOptions, LintMessage } from './open-linter.ts'

export const LINT_FLAGS: Record<string, string> = {
  '--no-fix': 'Only report',
  '--no-fix-warnings': 'Fix errors only',
  '--fix-type <types>': 'Fix only these kinds of problem',
  '--max-errors <n>': 'Fail above this many errors (default: 0)',
  '--max-warnings <n>': 'Fail above this many warnings',
  '-f, --format <name>': 'The formatter (default: stylish)',
  '-o, --output-file <file>': 'Write the report there too',
  '--quiet': 'Report errors only',
  '--silent': 'Print nothing on success',
  '--ext <list>': 'The extensions to look for in folders',
  '-c, --eslint-config <file>': 'One more ESLint config',
  '--no-eslintrc': "Leave out the project's ESLint config",
  '--no-inline-config': 'Disregard eslint comments',
  '--no-ignore': 'Lint ignored files too',
  '--ignore-path <file>': 'The file of ignore patterns',
  '--ignore-pattern [patterns]': 'More files to ignore',
  '--rulesdir [folders]': 'Folders of rules',
  '--plugin [names]': 'More ESLint plugins',
  '--env [names]': 'More environments',
  '--global [names]': 'More globals',
  '--report-unused-disable-directives': 'Report comments that disable nothing',
  '--cache': 'Lint changed files only',
  '--cache-location <path>': 'Where that cache is kept',
}

export function limitOf(value: unknown, flag: string, fallback: number): number {
  if (value === undefined) return fallback
  const limit = Number(value)
  // To ESLint, -1 means no limit.
  if (Number.isInteger(limit)) return limit < 0 ? Infinity : limit
  throw new ToolError(`${flag} needs a whole number.`, { code: 'BAD_FLAG', usage: true })
}

export function linterOptions(args: CommandArgs, extensions: string[]): LinterOptions {
  const list = (value: unknown): string[] | undefined =>
    value === undefined ? undefined : [value].flat().flatMap((item) => String(item).split(','))
  const errorsOnly = ({ severity }: LintMessage): boolean => severity === 2
  const flags = args as LinterOptions & {
    eslintConfig?: string
    eslintrc?: boolean
    inlineConfig?: boolean
  }
  return {
    fix: args.fix !== false && (args.fixWarnings === false ? errorsOnly : true),
    fixTypes: list(args.fixType),
    extensions: list(args.ext) ?? extensions,
    configFile: flags.eslintConfig,
    useEslintrc: flags.eslintrc,
    allowInlineConfig: flags.inlineConfig,
    ignore: flags.ignore,
    ignorePath: flags.ignorePath,
    ignorePattern: list(args.ignorePattern),
    rulePaths: list(args.rulesdir),
    plugins: list(args.plugin),
    envs: list(args.env),
    globals: list(args.global),
    reportUnusedDisableDirectives: flags.reportUnusedDisableDirectives,
    cache: flags.cache,
    cacheLocation: flags.cacheLocation,
  }
}
