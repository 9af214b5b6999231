import path from 'node:path'
import { ToolError } from '@tool/shared-utils'

/** Folders that belong to git, the package manager and the ledger. Generators stay out of them. */
export const RESERVED_FOLDERS: readonly string[] = ['.git', 'node_modules', '.tool']

/** True for a normalised path that names a place below the project's root. */
export function isRelativePath(file: string): boolean {
  const parts = file.split('/')
  return !/[\\\0]|^[a-z]:/i.test(file) && parts.every((part) => !['', '.', '..'].includes(part))
}

export function isReservedPath(file: string): boolean {
  return file.split('/').some((part) => RESERVED_FOLDERS.includes(part.toLowerCase()))
}

/** The form that trees use as key: relative to `root`, with forward slashes. `''` is the root. */
export function toProjectPath(root: string, file: string): string {
  const absolute = path.resolve(root, file.replaceAll('\\', '/'))
  const relative = path.relative(root, absolute).split(path.sep).join('/')
  if (relative === '' || isRelativePath(relative)) return relative
  throw new ToolError(`${file} is outside the project.`, {
    code: 'OUTSIDE_PROJECT',
    hint: 'A generator can only use paths inside the project.',
  })
}

/** False for a path with a device's name, a forbidden character, or a last dot or space in a part. */
export function isNameOnWindows(file: string): boolean {
  const forbidden = /^(con|prn|aux|nul|com\d|lpt\d) *(\.|$)|[<>:"|?*\p{Cc}]|[. ]$/iu
  return !file.split('/').some((part) => forbidden.test(part))
}
