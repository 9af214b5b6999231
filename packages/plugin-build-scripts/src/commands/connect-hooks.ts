import type { PluginAPI, RawConfig } from '@tool/service'
import { applyHook } from '../host/call-plugin.ts'
import type { Host } from '../host/types.ts'
import { watchOutput } from './watch-output.ts'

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
