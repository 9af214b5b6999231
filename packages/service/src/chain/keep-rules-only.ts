import path from 'node:path'
import { pluginPath } from '../project/own-files.ts'
import type { Chain, RawConfig } from '../types/chain.ts'
import { PLUGIN } from './chain-names.ts'
import { isForNode } from './is-for-node.ts'

/** Takes from an inherited chain what two tasks cannot share: entries, pages and the folder. */
export function keepRulesOnly(chain: Chain, task: string): void {
  chain.entryPoints.clear()
  chain.optimization.delete('splitChunks').delete('runtimeChunk')
  for (const [name, plugin] of Object.entries(chain.plugins.entries() ?? {})) {
    const file: unknown = plugin.get('plugin')
    const define = pluginPath('define')
    const isOurs = typeof file === 'string' && path.dirname(file) === path.dirname(define)
    if (isOurs && file !== define) chain.plugins.delete(name)
  }
  const folder: unknown = chain.output.get('path')
  if (typeof folder === 'string') chain.output.path(path.join(folder, task))
  // With no page to name them, entry files need names that are known beforehand.
  chain.output.filename('[name].js').set('cssFilename', '[name].css')
  const uniqueName: unknown = chain.output.get('uniqueName')
  if (typeof uniqueName === 'string') chain.output.set('uniqueName', `${uniqueName}-${task}`)
}

/** A browser's `process.env` is fixed at build time. Code for Node has to see the real one. */
export function freeProcessEnv(chain: Chain): void {
  const target = chain.get('target') as RawConfig['target']
  if (!isForNode({ target }) || !chain.plugins.has(PLUGIN.DEFINE)) return
  chain.plugin(PLUGIN.DEFINE).tap(([definitions]) => {
    const { 'process.env': env, ...rest } = definitions as Record<string, { NODE_ENV?: string }>
    return [env?.NODE_ENV ? { 'process.env.NODE_ENV': env.NODE_ENV, ...rest } : rest]
  })
}
