import path from 'node:path'
import type { PluginAPI, RawConfig } from '@tool/service'
import { findPackageDir, isRecord } from '@tool/shared-utils'
import { declaredRanges } from '../generator/edit-manifest.ts'
import { moduleFrom } from '../modules/find-modules.ts'
import type { Settings } from '../values/settings.ts'

const LIBRARY = 'node-libs-browser'
const STILL_KNOWN = ['global', '__dirname', '__filename']

/** webpack 4's stand-ins for Node, if the project lists them. */
function findLibrary({ context: { pkg, root } }: PluginAPI): string | undefined {
  return LIBRARY in declaredRanges(pkg) ? findPackageDir(LIBRARY, root) : undefined
}

/**
 * Node's modules and globals in browser code, as webpack 4 polyfilled them, and its `node` key.
 * `defaults` is what the old toolchain had put into that key, if it ran webpack 4.
 */
export function addNodeModules(config: RawConfig, api: PluginAPI, defaults?: Settings): void {
  const own: Settings = isRecord(config.node) ? config.node : {}
  const isForBrowser = !/node|electron/.test(String(config.target))
  const dir = defaults && isForBrowser && config.node !== false ? findLibrary(api) : undefined
  const given: Settings = { ...(dir && { global: true, ...defaults }), ...own }
  const entries = Object.entries(given)
  if (entries.length === 0) return
  config.node = Object.fromEntries(entries.filter(([key]) => STILL_KNOWN.includes(key)))

  const fallback: Record<string, string | false> = {}
  const modules = dir ? moduleFrom<Record<string, string | null>>(dir, dir) : {}
  for (const [name, file] of Object.entries(modules)) {
    if (own[name] !== false) fallback[`${name}$`] = file ?? false
  }
  for (const [name, value] of entries) if (value === 'empty') fallback[`${name}$`] = false
  const resolve = (config.resolve ??= {})
  for (const name of Object.keys(resolve.fallback ?? {})) delete fallback[`${name}$`]
  if (!Array.isArray(resolve.fallback)) resolve.fallback = { ...resolve.fallback, ...fallback }
  if (!dir) return

  const wanted = own.process ?? defaults?.process
  const process = wanted === 'mock' ? path.join(dir, 'mock/process.js') : modules.process
  const globals = {
    ...(wanted !== false && process && { process }),
    ...(own.Buffer !== false && modules.buffer && { Buffer: [modules.buffer, 'Buffer'] }),
  }
  config.plugins = [...(config.plugins ?? []), new api.bundler.ProvidePlugin(globals)]
}
