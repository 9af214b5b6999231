import path from 'node:path'
import type { Logger, PackageManager } from '@tool/shared-utils'
import colors from 'picocolors'

function quote(dir: string): string {
  if (/^[\p{L}\d_@./\\:-]+$/u.test(dir) && !dir.includes(path.sep === '/' ? '\\' : '/')) return dir
  return process.platform === 'win32' ? `"${dir}"` : `'${dir.replaceAll("'", "'\\''")}'`
}

/** The commands that take the user from `cwd` to a running app. */
export function nextSteps(
  cwd: string,
  { root, installed }: { root: string; installed: boolean },
  manager: PackageManager,
  scripts: readonly string[] | undefined,
): string[] {
  const script = ['serve', 'dev', 'start'].find((name) => scripts?.includes(name))
  const relative = path.relative(cwd, root)
  const dir = relative.length < root.length && !relative.startsWith('-') ? relative : root
  return [
    ...(relative === '' ? [] : [`cd ${quote(dir)}`]),
    ...(installed || !scripts ? [] : [`${manager} install`]),
    ...(script ? [`${manager} run ${script}`] : []),
  ]
}

export function printNextSteps(logger: Logger, steps: readonly string[]): void {
  const lines = steps.map((step) => `  ${colors.cyan(step)}`)
  if (lines.length > 0) logger.log(['', 'Get started:', '', ...lines, ''].join('\n'))
}
