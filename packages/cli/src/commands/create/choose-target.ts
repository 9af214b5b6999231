import fs from 'node:fs'
import path from 'node:path'
import {
  ancestors,
  detectPackageManager,
  didYouMean,
  PACKAGE_MANAGERS,
  ToolError,
} from '@tool/shared-utils'
import type { PackageManager } from '@tool/shared-utils'
import validateName from 'validate-npm-package-name'
import type { Context } from '../../system/context.ts'
import { usageError } from '../../system/errors.ts'
import { findWorkspace } from '../../system/package-managers/find-workspace.ts'
import { isOnPath } from '../../system/run-program.ts'
import type { Settings } from '../../system/settings/settings.ts'

const FALLBACK_NAME = 'my-app'
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i

function toValidName(name: string): string {
  const slug = name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^a-z\d._]+/g, '-')
    .replace(/^[-._]+|-+$/g, '')
  const candidates = [slug, `${slug}-app`]
  return candidates.find((text) => validateName(text).validForNewPackages) ?? FALLBACK_NAME
}

function assertFolder(root: string): void {
  const existing = ancestors(root).find((dir) => fs.existsSync(dir))
  if (!existing || fs.statSync(existing).isDirectory()) return
  throw new ToolError(`${existing} is a file, so the project cannot go there.`, {
    code: 'NOT_A_FOLDER',
    hint: 'Move the file, or choose another folder.',
  })
}

/** The folder and package name for `tool create <dir>`. */
export function resolveTarget(cwd: string, dir: string): { root: string; name: string } {
  const root = path.resolve(cwd, dir)
  const name = dir === '' ? '' : path.basename(root)
  const { validForNewPackages, errors = [], warnings = [] } = validateName(name)
  // With "." the user has typed no name, and should not have to rename the folder.
  const isTyped = !['.', '..'].includes(path.basename(dir))
  if (!validForNewPackages && isTyped) {
    const problems = [...errors, ...warnings].join('; ')
    throw new ToolError(`"${name}" cannot be the name of a package: ${problems}.`, {
      code: 'BAD_NAME',
      hint: `Try "${toValidName(name)}", or make the folder yourself and run "tool create ." in it.`,
      usage: true,
    })
  }
  if (process.platform === 'win32' && WINDOWS_DEVICE.test(name)) {
    throw usageError(`Windows reserves the name "${name}".`, 'Choose another.', 'BAD_NAME')
  }
  assertFolder(root)
  return { root, name: validForNewPackages ? name : toValidName(name) }
}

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
  const known = (owner && (await detectPackageManager(owner))) || settings.packageManager
  if (known) return known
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
