import fs from 'node:fs'
import path from 'node:path'
import { codeOf, ToolError } from '../errors/tool-error.ts'

/** True when `child` is `parent` or lies below it. Symbolic links are not followed. */
export function isInside(parent: string, child: string): boolean {
  const relative = path.relative(parent, child)
  return relative !== '..' && !relative.startsWith(`..${path.sep}`) && !path.isAbsolute(relative)
}

/** Where a write to `file` would land: follows links, also dangling ones, as far as they exist. */
export function realPath(file: string): string {
  try {
    return fs.realpathSync.native(file)
  } catch (error) {
    const parent = path.dirname(file)
    if (parent === file || !['ENOENT', 'ENOTDIR'].includes(codeOf(error) ?? '')) throw error
    const realParent = realPath(parent)
    const here = path.join(realParent, path.basename(file))
    const isLink = codeOf(error) === 'ENOENT' && fs.lstatSync(here, { throwIfNoEntry: false })
    if (!isLink) return here
    // `path.resolve` would cancel `link/..`, which the system reads as the parent of the target.
    const target = fs.readlinkSync(here)
    return realPath(path.isAbsolute(target) ? target : realParent + path.sep + target)
  }
}

/** The real path of `file` below `root`. Throws if `..` or a symbolic link leads outside. */
export function resolveInside(root: string, file: string): string {
  const target = realPath(path.resolve(root, file))
  if (isInside(realPath(root), target)) return target
  throw new ToolError(`${file} leads outside the project, to ${target}.`, {
    code: 'OUTSIDE_PROJECT',
    file,
    hint: 'Only files inside the project are changed. Correct the path, or replace the link with a copy.',
  })
}

/** `dir` and each folder above it, nearest first. */
export function ancestors(dir: string): string[] {
  const parent = path.dirname(dir)
  return parent === dir ? [dir] : [dir, ...ancestors(parent)]
}
