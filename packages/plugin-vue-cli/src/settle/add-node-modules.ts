import type { RawConfig } from '@tool/service'
import { findPackageDir, isRecord, realPath } from '@tool/shared-utils'
import { moduleFrom } from '../modules/own-files.ts'
import type { Settings, VueProject } from '../vue-project.ts'

const LIBRARY = 'node-libs-browser'
const STILL_KNOWN = ['global', '__dirname', '__filename']

/** Node's modules and globals in browser code, as webpack 4 supplied them, and its `node` key. */
export function addNodeModules(config: RawConfig, { api, cliVersion }: VueProject): void {
  const given: Settings = isRecord(config.node) ? config.node : {}
  const entries = Object.entries(given)
  const known = Object.fromEntries(entries.filter(([key]) => STILL_KNOWN.includes(key)))
  const isForBrowser = !/node|electron/.test(String(config.target))
  const found =
    cliVersion < 5 &&
    isForBrowser &&
    config.node !== false &&
    findPackageDir(LIBRARY, api.context.root)
  const dir = found && realPath(found)
  if (config.node !== false) config.node = { ...(dir && { global: true }), ...known }

  const fallback: Record<string, string | false> = {}
  const modules = dir ? moduleFrom<Record<string, string | null>>(dir, dir) : {}
  for (const [name, file] of Object.entries(modules)) {
    if (given[name] !== false) fallback[`${name}$`] = file ?? false
  }
  for (const [name, value] of entries) if (value === 'empty') fallback[`${name}$`] = false
  const resolve = (config.resolve ??= {})
  const own = Object.keys(resolve.fallback ?? {})
  for (const name of own) delete fallback[`${name}$`]
  if (!Array.isArray(resolve.fallback)) resolve.fallback = { ...resolve.fallback, ...fallback }
  if (!dir) return

  const process = given.process === true ? modules.process : `${dir}/mock/process.js`
  const globals = {
    ...(given.process !== false && process && { process }),
    ...(given.Buffer !== false && modules.buffer && { Buffer: [modules.buffer, 'Buffer'] }),
  }
  config.plugins?.push(new api.bundler.ProvidePlugin(globals))
}
