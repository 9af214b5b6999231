import fs from 'node:fs'
import path from 'node:path'
import { readBytes } from '@tool/shared-utils'
import { findWorkspace } from './find-workspace.ts'
import type { Packages } from './packages.ts'

/**
 * An install in a workspace member writes the lockfile of the workspace, which no transaction of
 * the member covers. This remembers it, and gives a function that puts it back.
 */
export function keepWorkspaceLockfiles(root: string, packages: Packages): (() => void) | undefined {
  const workspace = findWorkspace(root)
  if (!workspace) return undefined
  const files = packages.lockfiles().map((name) => path.join(workspace, name))
  const saved = files.map((file) => ({ file, before: readBytes(file) }))
  return () => {
    for (const { file, before } of saved) {
      if (!before) fs.rmSync(file, { force: true })
      else if (!readBytes(file)?.equals(before)) fs.writeFileSync(file, before)
    }
  }
}
