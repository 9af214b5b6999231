import fs from 'node:fs'
import path from 'node:path'
import { detectPackageManager, didYouMean, PACKAGE_MANAGERS, ToolError } from '@tool/shared-utils'
import type { PackageManager } from '@tool/shared-utils'
import type { Context } from '../context.ts'
import { findWorkspace } from '../package-managers/find-workspace.ts'
import { isOnPath } from '../processes/is-on-path.ts'
import type { Settings } from '../settings/settings.ts'

export function assertManager(name: string | undefined): void {
  if (name === undefined || PACKAGE_MANAGERS.some((manager) => manager === name)) return
  throw new ToolError(`"${name}" is not a package manager that tool can use.`, {
    code: 'USAGE',
    hint: `${didYouMean(name, PACKAGE_MANAGERS)}The choices are: ${PACKAGE_MANAGERS.join(', ')}.`,
    usage: true,
  })
}

/**
 * In order: the manager of the project or workspace that is already there, the user's setting,
 * the user's answer, the manager that started this process, npm.
 */
export async function chooseManager(
  { env, prompter }: Context,
  settings: Settings,
  root: string,
): Promise<PackageManager> {
  const owner = fs.existsSync(path.join(root, 'package.json')) ? root : findWorkspace(root)
  const settled = (owner && (await detectPackageManager(owner))) || settings.packageManager
  if (settled) return settled
  const installed = PACKAGE_MANAGERS.filter((name) => isOnPath(name, env))
  const launcher = installed.find((name) => env.npm_config_user_agent?.startsWith(`${name}/`))
  const fallback = launcher ?? installed[0] ?? 'npm'
  if (!prompter || installed.length < 2) return fallback
  return (await prompter.ask({
    name: 'packageManager',
    type: 'list',
    message: 'Pick a package manager:',
    choices: installed.map((value) => ({ value })),
    default: fallback,
  })) as PackageManager
}
