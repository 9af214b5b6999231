import fs from 'node:fs'
import path from 'node:path'
import { ancestors, ToolError } from '@tool/shared-utils'
import validateName from 'validate-npm-package-name'
import { usageError } from '../errors/usage-error.ts'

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
