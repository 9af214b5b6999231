import path from 'node:path'
import type { CommandArgs, PluginAPI } from '@tool/service'
import { isInside, ToolError } from '@tool/shared-utils'
import type { LintOptions } from './lint.ts'

function readMaxWarnings(value: unknown = '-1'): number {
  if (value === '-1') return Infinity
  if (/^\d+$/.test(String(value))) return Number(value)
  throw new ToolError(`--max-warnings must be a whole number, not "${String(value)}".`, {
    code: 'BAD_FLAG',
    hint: 'For example, --max-warnings 0 fails on any warning.',
    usage: true,
  })
}

export function readLintOptions(api: PluginAPI, args: CommandArgs): LintOptions {
  const { root } = api.context
  // Relative, so that no character of the project's own path is read as a glob.
  const fromRoot = (file: string): string => path.relative(root, file).replaceAll(path.sep, '/')
  const output = api.resolve(api.projectOptions.outputDir)
  const generated = output !== root && isInside(root, output) ? [fromRoot(output)] : []
  return {
    root,
    files: args._.map((file) => fromRoot(path.resolve(file)) || '.'),
    ignore: [...generated, '.tool'].map((dir) => `${dir.replace(/[*?[\]{}()!]/g, '\\$&')}/`),
    fix: args.fix === true,
    maxWarnings: readMaxWarnings(args.maxWarnings),
  }
}
