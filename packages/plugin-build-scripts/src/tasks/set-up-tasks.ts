import fs from 'node:fs'
import path from 'node:path'
import type { Settings } from '@tool/compat'
import { ENTRY, PLUGIN, TASK, type Chain, type PluginAPI, type RawConfig } from '@tool/service'
import { isInside, isRecord } from '@tool/shared-utils'
import { swapLoaders, swapMinifiers, upgradeConfig } from '../engine/upgrade-config.ts'
import {
  callPlugin,
  createTask,
  isChain,
  type Host,
  type RegistrationKind,
  type Task,
} from '../host/host.ts'

/** An arrow function returns the last part of the chain that it touched, which is no new config. */
function replaceConfig(task: Task, result: unknown): void {
  if (isChain(result) || (isRecord(task.config) && isRecord(result))) task.config = result
}

async function applyOptions(host: Host, kind: RegistrationKind, values: Settings): Promise<void> {
  const { context } = host
  for (const [key, value] of Object.entries(values)) {
    const registration =
      Object.hasOwn(host.registrations[kind], key) && host.registrations[kind][key]
    if (!registration) continue
    const { owner, commands, ignoreTasks, configWebpack, setConfig } = registration
    if (kind === 'cliOption' && !commands?.includes(context.command)) continue
    for (const task of host.tasks) {
      if (ignoreTasks?.some((pattern) => new RegExp(pattern).test(task.name))) continue
      const result = await callPlugin(owner, () =>
        (setConfig ?? configWebpack)?.(task.config, value, { ...context, taskName: task.name }),
      )
      if (setConfig) replaceConfig(task, result)
    }
  }
}

/** Config keys, then config functions, then flags. Each runs once and is awaited. */
async function changeTasks(host: Host): Promise<void> {
  await applyOptions(host, 'userConfig', host.context.userConfig)
  for (const task of host.tasks) {
    for (const { task: name = task.name, owner, run, mayReplace } of host.configChanges) {
      if (name !== task.name) continue
      task.modifyFunctions.push(run)
      const result = await callPlugin(owner, () => run(task.config))
      if (mayReplace) replaceConfig(task, result)
    }
  }
  await applyOptions(host, 'cliOption', host.context.commandArgs)
  host.tasks = host.tasks.filter(({ name }) => !host.cancelled.has(name))
}

const withoutExtension = (file: string): string => file.replace(/\.[cm]?[jt]sx?$/, '')

/** If a plugin sets its own entry, keeping ours as well would run the app twice. */
function dropSpareEntry({ entryPoints }: Chain, root: string, defaults: unknown[]): void {
  const all = Object.values(entryPoints.entries() ?? {}).flatMap((entry) => entry.values())
  const files = all.map((item) => withoutExtension(path.resolve(root, String(item))))
  const own = entryPoints.get(ENTRY.APP)
  if (!own || all.length === own.values().length) return
  for (const item of defaults) {
    const file = path.resolve(root, String(item))
    const isRepeated = files.filter((other) => other === withoutExtension(file)).length > 1
    if (isRepeated || (item === './src/main' && !fs.existsSync(file))) own.delete(item as string)
  }
  if (own.values().length === 0) entryPoints.delete(ENTRY.APP)
}

function dropSparePage({ plugins }: Chain): void {
  const writesIndex = (plugin: ReturnType<Chain['plugin']>): boolean => {
    const source = plugin.get('plugin') as string | { name?: string } | undefined
    const [{ filename = 'index.html' } = {}] = (plugin.get('args') ?? []) as { filename?: string }[]
    const name = typeof source === 'string' ? source : (source?.name ?? source?.constructor.name)
    return /html-?webpack-?plugin/i.test(name ?? '') && filename === 'index.html'
  }
  const pages = plugins.values().filter(writesIndex)
  if (pages.length > 0 && !pages.includes(plugins.get(PLUGIN.HTML))) plugins.delete(PLUGIN.HTML)
}

/** Removes the parts of the `app` task that plugins have replaced with their own. */
function fitAppTask(chain: Chain, root: string, defaultEntries: unknown[]): void {
  dropSpareEntry(chain, root, defaultEntries)
  dropSparePage(chain)
}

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
