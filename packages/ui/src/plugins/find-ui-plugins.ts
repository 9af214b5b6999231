import fs from 'node:fs'
import path from 'node:path'
import type { ProjectFacts } from '@tool/cli'
import { comparePluginIds, findPluginEntry, isPluginId } from '@tool/shared-utils'
import type { PluginEntry } from '../host/host-protocol.ts'

export interface UiPlugins {
  entries: PluginEntry[]
  /** Differs once the project's plugins have changed. */
  signature: string
}

/** The `ui` entries of a project's plugins, and then the files in `toolPlugins.ui`. */
export function findUiPlugins({ root, dependencies, uiPlugins }: ProjectFacts): UiPlugins {
  const plugins = dependencies
    .filter(({ name }) => isPluginId(name))
    .sort((a, b) => comparePluginIds(a.name, b.name))
  const entries = [
    ...plugins.flatMap(({ name, dir }) => {
      const file = dir && findPluginEntry(dir, 'ui')
      return file ? { id: name, file } : []
    }),
    ...uiPlugins.map((file) => ({
      id: `./${path.posix.normalize(file)}`,
      file: path.resolve(root, file),
    })),
  ]
  const times = entries.map(({ file }) => fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs)
  return { entries, signature: JSON.stringify([plugins, entries, times]) }
}
