import fs from 'node:fs'
import path from 'node:path'
import { ancestors, renamePath, resolveInside } from '@tool/shared-utils'
import { LOCAL_DIR } from '../ledger/ledger-schema.ts'

/** A path in the folder for locks and backups. */
export const localPath = (root: string, ...names: string[]): string =>
  resolveInside(root, path.join(LOCAL_DIR, ...names))

export const listFolder = (dir: string): string[] => (fs.existsSync(dir) ? fs.readdirSync(dir) : [])

/** Makes the local folder. It ignores itself, so the project's .gitignore needs no line for it. */
export function makeLocalFolder(root: string): void {
  fs.mkdirSync(localPath(root, 'locks'), { recursive: true })
  const ignore = localPath(root, '.gitignore')
  if (!fs.statSync(ignore, { throwIfNoEntry: false })?.size) fs.writeFileSync(ignore, '*\n')
}

/** Returns whether the folder is gone. */
export function removeIfEmpty(dir: string): boolean {
  try {
    fs.rmdirSync(dir)
    return true
  } catch {
    return !fs.existsSync(dir)
  }
}

/** Deletes a folder of ours so that a kill leaves it whole or gone, never half. */
export function discard(root: string, dir: string): void {
  const trash = localPath(root, 'trash')
  fs.rmSync(trash, { recursive: true, force: true, maxRetries: 3 })
  if (!fs.existsSync(dir)) return
  renamePath(dir, trash)
  fs.rmSync(trash, { recursive: true, force: true, maxRetries: 3 })
}

/** Leaves no trace where there is nothing to keep. `made` are folders that the command made. */
export function tidyLocalFolder(root: string, made: readonly string[]): void {
  const local = localPath(root)
  for (const name of ['locks', 'history', 'base']) removeIfEmpty(path.join(local, name))
  if (listFolder(local).every((name) => name === '.gitignore')) {
    fs.rmSync(path.join(local, '.gitignore'), { force: true })
  }
  for (const dir of [local, path.dirname(local), ...made]) removeIfEmpty(dir)
}

/** The folders on the way to `dir` that do not exist yet, deepest first. */
export const missingFolders = (dir: string): string[] =>
  ancestors(dir).filter((folder) => !fs.existsSync(folder))
