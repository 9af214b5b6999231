import fs from 'node:fs'
import path from 'node:path'
import type { RawConfig } from '@tool/service'
import { assertUtf8, isRecord } from '@tool/shared-utils'
import type { Callback, Settings } from '../values/settings.ts'

/** The file in a `template` option, without its loaders and query. */
export const templateFile = (request: string): string => request.replace(/^.*!|\?.*$/g, '')

/** html-webpack-plugin reads a template as UTF-8, whatever it holds. */
export function checkTemplates({ plugins = [] }: RawConfig, root: string): void {
  for (const plugin of plugins) {
    const { template } =
      (plugin as { userOptions?: { template?: unknown } } | null)?.userOptions ?? {}
    if (typeof template !== 'string') continue
    const file = path.resolve(root, templateFile(template))
    if (fs.statSync(file, { throwIfNoEntry: false })?.isFile()) assertUtf8(file)
  }
}

/** Old keys by section, each with its new name. One without a name has no meaning any more. */
const RENAMED: Record<string, Record<string, string | null>> = {
  output: {
    jsonpFunction: 'chunkLoadingGlobal',
    jsonpScriptType: 'scriptType',
    hotUpdateFunction: 'hotUpdateGlobal',
    futureEmitAssets: null,
  },
  optimization: {
    namedModules: null,
    namedChunks: null,
    hashedModuleIds: null,
    occurrenceOrder: null,
    noEmitOnErrors: null,
  },
}

const section = (parent: Settings, key: string): Settings =>
  isRecord(parent[key]) ? parent[key] : {}

/** Webpack 5 wants the words of a `devtool` in one order. */
function upgradeDevtool(name: string): string {
  const words = ['inline', 'hidden', 'eval', 'nosources', 'cheap', 'module']
  if (!/source-?map/.test(name)) return name.replace(/^[#@]+/, '')
  const used = words.filter((word) => name.includes(word))
  const kept = used.filter((word) => word !== 'module' || used.includes('cheap'))
  return [...kept, 'source-map', ...(name.endsWith('debugids') ? ['debugids'] : [])].join('-')
}

function upgradeSplitting(splitChunks: Settings): void {
  const groups = section(splitChunks, 'cacheGroups')
  for (const group of [splitChunks, ...Object.values(groups).filter(isRecord)]) {
    if (group.name === true) delete group.name
    delete group.automaticNameMaxLength
  }
  // webpack 4's built-in cache group had this name, so a user's group of that name replaced it.
  if ('vendors' in groups) groups.defaultVendors ??= false
}

/** Webpack 4's `(context, request, callback)`, which Rspack does not know. */
function upgradeExternal(external: unknown): unknown {
  if (typeof external !== 'function' || external.length !== 3) return external
  const decide = external as Callback
  return ({ context, request }: Settings, callback: unknown) => decide(context, request, callback)
}

/** Renames what webpack 5 spells differently. A config for webpack 5 stays as it is. */
export function upgradeWebpack4(config: Settings): void {
  for (const [name, keys] of Object.entries(RENAMED)) {
    const settings = section(config, name)
    for (const [old, now] of Object.entries(keys)) {
      if (now && old in settings) settings[now] = settings[old]
      delete settings[old]
    }
  }
  const optimization = section(config, 'optimization')
  if (optimization.moduleIds === 'hashed') optimization.moduleIds = 'deterministic'
  upgradeSplitting(section(optimization, 'splitChunks'))

  if (typeof config.devtool === 'string') {
    config.devtool = !/^(none|false|)$/.test(config.devtool) && upgradeDevtool(config.devtool)
  }
  if (config.externals) config.externals = [config.externals].flat().map(upgradeExternal)
  const output = section(config, 'output')
  for (const key of ['filename', 'chunkFilename']) {
    if (typeof output[key] === 'string') output[key] = output[key].replace(/\[hash\b/g, '[fullhash')
  }
}
