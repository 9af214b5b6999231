import fs from 'node:fs'
import path from 'node:path'
import { expectPackages } from '@tool/compat'
import type { CommandArgs, PluginAPI } from '@tool/service'
import { messageOf, ToolError } from '@tool/shared-utils'
import { limitOf, linterOptions } from './lint-flags.ts'
import { openLinter, writeFix, type Linter, type LintResult } from './open-linter.ts'

/** The sources, the tests and the scripts in the root, but for those that ESLint ignores. */
async function defaultFiles(root: string, linter: Linter, extensions: string[]): Promise<string[]> {
  const below = (dir: string): string[] =>
    fs.existsSync(dir)
      ? (fs.readdirSync(dir, { recursive: true }) as string[]).map((file) => path.join(dir, file))
      : []
  const files = [
    ...['src', 'tests']
      .flatMap((dir) => below(path.join(root, dir)))
      .filter((file) => extensions.some((extension) => file.endsWith(extension))),
    ...fs.readdirSync(root).flatMap((name) => (name.endsWith('.js') ? path.join(root, name) : [])),
  ].filter((file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile())
  const ignored = await Promise.all(files.map(async (file) => linter.isPathIgnored(file)))
  return files.filter((_, index) => !ignored[index])
}

const withoutWarnings = (result: LintResult): LintResult => ({
  ...result,
  messages: result.messages.filter(({ severity }) => severity === 2),
  warningCount: 0,
})

async function lint(root: string, args: CommandArgs, extensions: string[]) {
  const options = linterOptions(args, extensions)
  try {
    const linter = await openLinter(root, options)
    const files =
      args._.length > 0 ? args._ : await defaultFiles(root, linter, options.extensions ?? [])
    const all = files.length > 0 ? await linter.lintFiles(files) : []
    const results = args.quiet ? all.map(withoutWarnings) : all
    const formatter = await linter.loadFormatter((args.format as string | undefined) ?? 'stylish')
    return { results, report: await formatter.format(results) }
  } catch (cause) {
    const hint = 'Check the paths and the ESLint config, and install the packages that it names.'
    const message = `ESLint could not run: ${messageOf(cause)}`
    throw new ToolError(message, { code: 'BAD_ESLINT_CONFIG', hint, cause })
  }
}

/** Lints and fixes with the project's own ESLint. */
export async function runLint(
  api: PluginAPI,
  args: CommandArgs,
  extensions: string[],
): Promise<void> {
  const { logger, context } = api
  const { root } = context
  const limits = {
    error: limitOf(args.maxErrors, '--max-errors', 0),
    warning: limitOf(args.maxWarnings, '--max-warnings', Infinity),
  }
  await expectPackages(root, { eslint: 8 }, 'lint')
  const { results, report } = await lint(root, args, extensions)

  for (const { filePath, output } of results) {
    if (output === undefined) continue
    const name = path.relative(root, filePath)
    if (!writeFix(filePath, output)) logger.warn(`${name} is not UTF-8, so it was not fixed.`)
    else if (!args.silent) logger.info(`Fixed ${name}.`)
  }
  if (typeof args.outputFile === 'string') {
    const file = path.resolve(root, args.outputFile)
    fs.mkdirSync(path.dirname(file), { recursive: true })
    fs.writeFileSync(file, report)
  }

  const count = (kind: 'error' | 'warning'): number =>
    results.reduce((sum, result) => sum + result[`${kind}Count`], 0)
  const excess = (['error', 'warning'] as const).find((kind) => count(kind) > limits[kind])
  if (report && (excess || !args.silent)) logger.log(report)
  if (excess) {
    const found = `${count(excess)} ${excess}${count(excess) === 1 ? '' : 's'}`
    throw new ToolError(`ESLint found ${found}; the limit is ${limits[excess]}.`, {
      code: 'LINT_FAILED',
    })
  }
  if (!report && !args.silent) logger.success('No lint problems.')
}
