import path from 'node:path'
import { ENTRY, TASK, type Chain, type PluginAPI, type RawConfig } from '@tool/service'
import { isInside } from '@tool/shared-utils'
import { swapLoaders } from '../engine/swap-loaders.ts'
import { swapMinifiers } from '../engine/swap-minifiers.ts'
import { upgradeConfig } from '../engine/upgrade-config.ts'
import { createTask } from '../host/create-host.ts'
import type { Host, Task } from '../host/types.ts'
import { changeTasks } from './change-tasks.ts'
import { fitAppTask } from './fit-app-task.ts'
import { isChain } from './is-chain.ts'

export const toRawConfig = ({ config }: Task): RawConfig =>
  isChain(config) ? config.toConfig() : config

/** `--dest` moves the first task's folder, and with it the folders inside. */
function moveOutput(api: PluginAPI, chains: Chain[], dest: string): void {
  const folders = chains.map(({ output }) => api.resolve(String(output.get('path') ?? 'dist')))
  const [base = ''] = folders
  folders.forEach((folder, index) => {
    if (!isInside(base, folder)) return
    chains[index]?.output.path(api.resolve(dest, path.relative(base, folder)))
  })
}

function warnOfLostChanges(api: PluginAPI, { configChanges }: Host): void {
  const lost = configChanges.filter(({ task = TASK.APP }) => task !== TASK.APP)
  for (const text of new Set(
    lost.map(({ owner, task }) => `${owner} changes the task "${task}"`),
  )) {
    api.logger.warn(`${text}, which no plugin registers. The only task is "${TASK.APP}".`)
  }
}

/**
 * Plugins' config functions may be async, and expect to run once. So they run here, and the
 * service gets finished chains in place of its `app` task.
 */
export async function setUpTasks(api: PluginAPI, host: Host): Promise<void> {
  const { root, args } = api.context
  const app = api.resolveChainableWebpackConfig(TASK.APP)
  const usesApp = host.tasks.length === 0
  const defaultEntries = app.entryPoints.get(ENTRY.APP)?.values() ?? []
  if (usesApp) {
    host.tasks.push(createTask(TASK.APP, app))
    warnOfLostChanges(api, host)
  }
  await changeTasks(host)
  if (usesApp) fitAppTask(app, root, defaultEntries)
  const chains = host.tasks.map(({ config }) => config).filter(isChain)
  if (typeof args.dest === 'string') moveOutput(api, chains, args.dest)

  api.cancelTask(TASK.APP)
  for (const { name, config } of host.tasks) {
    if (isChain(config)) api.registerTask(name, config)
    else api.registerTask(name)
    if (usesApp) continue
    api.chainWebpack(name, (chain) => {
      swapMinifiers(chain, app)
      swapLoaders(api, chain, app)
    })
  }
  api.configureWebpack((config, { task }) => {
    const own = host.tasks.find(({ name }) => name === task)
    if (!own) return
    if (!isChain(own.config)) Object.assign(config, own.config, { name: task })
    upgradeConfig(config, api)
  })
}
