import fs from 'node:fs'
import path from 'node:path'
import { detectEncoding, messageOf, ToolError, type Logger } from '@tool/shared-utils'
import type { ESLint } from 'eslint'
import { count } from './count.ts'
import { loadESLint } from './load-eslint.ts'

export interface LintOptions {
  root: string
  /** Files, folders or globs, relative to `root`. */
  files: string[]
  /** Globs to pass over, besides those that the ESLint config ignores. */
  ignore: string[]
  fix: boolean
  maxWarnings: number
}

function explain(cause: unknown, configFile: string | undefined): ToolError {
  const { messageTemplate } = Object(cause) as { messageTemplate?: string }
  if (messageTemplate === 'file-not-found' || messageTemplate === 'all-matched-files-ignored') {
    const hint = 'Check the path, and the "files" and "ignores" of the ESLint config.'
    return new ToolError(messageOf(cause), { code: 'NO_FILES', usage: true, hint, cause })
  }
  return new ToolError(`ESLint could not run: ${messageOf(cause)}`, {
    code: 'BAD_ESLINT_CONFIG',
    file: configFile,
    hint: configFile
      ? 'Correct the ESLint config, and install the packages that it imports.'
      : 'Create eslint.config.js, or get a new one with "tool remove eslint" and "tool add eslint".',
    cause,
  })
}

/** ESLint reads each file as UTF-8, so its fix for any other would destroy the file's letters. */
function isSafeToFix({ filePath }: ESLint.LintResult): boolean {
  return detectEncoding(fs.readFileSync(filePath)) === 'utf-8'
}

/** Prints what ESLint finds. Throws for errors, or for more warnings than `maxWarnings`. */
export async function lint(options: LintOptions, logger: Logger): Promise<void> {
  const { root, files, ignore, fix, maxWarnings } = options
  const Linter = await loadESLint(root)
  const settings = { cwd: root, ignorePatterns: ignore, warnIgnored: false }
  const eslint = new Linter({ ...settings, fix })
  let results: ESLint.LintResult[]
  try {
    results = await eslint.lintFiles(files.length > 0 ? files : ['.'])
  } catch (error) {
    throw explain(error, await eslint.findConfigFile())
  }

  for (const [index, result] of results.entries()) {
    if (result.output === undefined || isSafeToFix(result)) continue
    const name = path.relative(root, result.filePath).replaceAll(path.sep, '/')
    logger.warn(`${name} is not UTF-8, so it was not fixed. Save the file as UTF-8.`)
    results.splice(index, 1, ...(await new Linter(settings).lintFiles([result.filePath])))
  }
  await Linter.outputFixes(results)
  const fixed = results.filter(({ output }) => output !== undefined)
  if (fixed.length > 0) logger.info(`Fixed ${count(fixed.length, 'file')}.`)
  const report = await (await eslint.loadFormatter('stylish')).format(results)
  if (report) logger.log(report)

  const errors = results.reduce((sum, result) => sum + result.errorCount, 0)
  const warnings = results.reduce((sum, result) => sum + result.warningCount, 0)
  if (errors > 0) {
    throw new ToolError(`ESLint found ${count(errors, 'error')}.`, { code: 'LINT_FAILED' })
  }
  if (warnings > maxWarnings) {
    const message = `ESLint found ${count(warnings, 'warning')}; --max-warnings is ${maxWarnings}.`
    throw new ToolError(message, { code: 'LINT_FAILED' })
  }
  if (warnings === 0) logger.success(`No lint problems in ${count(results.length, 'file')}.`)
}
