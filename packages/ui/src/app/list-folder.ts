import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { ToolError } from '@tool/shared-utils'
import type { Folder } from '../protocol/calls.ts'

const MAX_FOLDERS = 2000

const isProject = (dir: string): boolean => fs.existsSync(path.join(dir, 'package.json'))
const isFolder = (dir: string): boolean =>
  fs.existsSync(`${dir}${path.sep}.`) && fs.statSync(dir).isDirectory()

export function requireFolder(from: string, given: string): string {
  const dir = path.resolve(
    from,
    given.replace(/^~(?=$|[\\/])/, () => os.homedir()),
  )
  if (isFolder(dir)) return dir
  throw new ToolError(`There is no folder ${dir}.`, { code: 'NO_FOLDER', hint: 'Check the path.' })
}

/** The folders in a folder, for choosing where a project is or goes. */
export function listFolder(dir: string): Folder {
  const folders = fs
    .readdirSync(dir)
    .filter((name) => !name.startsWith('.') && name !== 'node_modules')
    .map((name) => ({ name, path: path.join(dir, name) }))
    .filter((entry) => isFolder(entry.path))
    .slice(0, MAX_FOLDERS)
    .map((entry) => ({ ...entry, isProject: isProject(entry.path) }))
  const parent = path.dirname(dir)
  return {
    path: dir,
    parent: parent === dir ? undefined : parent,
    isProject: isProject(dir),
    folders,
  }
}
