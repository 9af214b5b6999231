import type { FileChange } from '@tool/generator-api/internal'
import { toShortId, type Logger } from '@tool/shared-utils'
import colors from 'picocolors'
import type { ChangedFile, ChangeResult } from './change-options.ts'

const ACTION_COLORS = { create: colors.green, update: colors.yellow, delete: colors.red }

export function actionOf({ before, after }: FileChange): ChangedFile['action'] {
  if (before === null) return 'create'
  return after === null ? 'delete' : 'update'
}

export function printDiff(logger: Logger, diff: string): void {
  const paint = (line: string, index: number): string => {
    if (index < 2) return colors.bold(line)
    const color = { '+': colors.green, '-': colors.red, '@': colors.cyan }[line.charAt(0)]
    return color ? color(line) : line
  }
  logger.log(diff.replace(/\n$/, '').split('\n').map(paint).join('\n'))
}

export function printFiles(logger: Logger, files: readonly ChangedFile[]): void {
  for (const { path, action } of files) logger.log(`  ${ACTION_COLORS[action](action)}  ${path}`)
}

export function printMessages(logger: Logger, messages: ChangeResult['messages']): void {
  for (const { level, text, plugin } of messages) {
    const print = level === 'done' ? logger.success : (logger[level] ?? logger.log)
    print(plugin ? `${colors.dim(`${toShortId(plugin)}:`)} ${text}` : text)
  }
}

export function printDryRun(logger: Logger, result: ChangeResult, hasRecords: boolean): void {
  for (const { diff } of result.changes) printDiff(logger, diff ?? '')
  logger.log()
  printMessages(logger, result.messages)
  for (const { plugin, name } of result.skippedHooks) {
    logger.info(`Skipped the ${name} hook of ${plugin}, which may change more files.`)
  }
  const count = result.changes.length
  const files = `${count} file${count === 1 ? '' : 's'}${hasRecords ? ' and the .tool folder' : ''}`
  logger.info(`Dry run: ${files} would change. Nothing was written.`)
}
