import fs from 'node:fs'
import path from 'node:path'
import type { PluginAPI, RawConfig } from '@tool/service'
import { isInside } from '@tool/shared-utils'
import { applyHook, type Host } from '../host/host.ts'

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
function watchOutput(api: PluginAPI, configs: RawConfig[]): () => void {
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

/** The hooks that `start` and `build` share, and the one that ends a build. */
export function connectHooks(api: PluginAPI, host: Host): void {
  const { command, commandArgs: args } = host.context
  api.onHook('beforeConfig', () =>
    applyHook(host, `before.${command}.load`, { args, webpackConfig: host.tasks }),
  )
  api.onHook('afterConfig', async ({ tasks }) => {
    const hook = `before.${command}.run`
    if (!host.listeners.some((listener) => listener.hook === hook)) return
    const config: RawConfig[] = tasks.map((task) => task.config)
    const keepNewFiles = command === 'build' ? watchOutput(api, config) : undefined
    await applyHook(host, hook, { args, config })
    // A listener may also replace, add or remove whole configs.
    const changed = config.map((item, index) => ({ name: item.name ?? `${index}`, config: item }))
    tasks.splice(0, tasks.length, ...changed)
    keepNewFiles?.()
  })
  api.onHook('afterBuild', ({ stats }) => applyHook(host, 'after.build.compile', { stats }))
}
