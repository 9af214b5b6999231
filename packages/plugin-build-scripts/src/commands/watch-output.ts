import fs from 'node:fs'
import path from 'node:path'
import type { PluginAPI, RawConfig } from '@tool/service'
import { isInside } from '@tool/shared-utils'

function readTimes(folders: string[]): Map<string, number> {
  const files = folders
    .filter((folder) => fs.existsSync(folder))
    .flatMap((folder) => fs.readdirSync(folder, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => path.join(entry.parentPath, entry.name))
  return new Map(files.map((file) => [file, fs.statSync(file).ctimeMs]))
}

/**
 * build-scripts emptied the output before `before.build.run`, so what a listener wrote there
 * stayed. The service clears it afterwards, and spares only what changed during the build.
 * Call the result once the listeners have run.
 */
export function watchOutput(api: PluginAPI, configs: RawConfig[]): () => void {
  const folders = [...new Set(configs.map(({ output }) => api.resolve(output?.path ?? 'dist')))]
    // The service is about to refuse such a folder, which may be the whole disk.
    .filter((folder) => !isInside(folder, api.context.root))
  const before = readTimes(folders)
  return () => {
    const written = [...readTimes(folders)].filter(([file, time]) => before.get(file) !== time)
    api.onHook('beforeEmit', () => {
      const now = new Date()
      for (const [file] of written) if (fs.existsSync(file)) fs.utimesSync(file, now, now)
    })
  }
}
