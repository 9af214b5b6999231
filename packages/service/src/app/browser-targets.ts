import type { PluginAPI } from '../types/plugin-api.ts'
import { listBrowsers } from './list-browsers.ts'

/** The oldest version to support, by browser. SWC and Lightning CSS both know these names. */
export type BrowserTargets = Record<string, string>

// Fixed versions, so that the output does not change with the date.
const DEFAULTS = { chrome: '111', edge: '111', firefox: '114', ios: '16.4', safari: '16.4' }

const NAMES: Record<string, string> = {
  and_chr: 'chrome',
  and_ff: 'firefox',
  android: 'android',
  chrome: 'chrome',
  edge: 'edge',
  firefox: 'firefox',
  ie: 'ie',
  ie_mob: 'ie',
  ios_saf: 'ios',
  opera: 'opera',
  safari: 'safari',
  samsung: 'samsung',
  node: 'node',
}

const FIRST_WITH_ES2015 = {
  android: 51,
  chrome: 51,
  edge: 15,
  firefox: 54,
  ie: 99,
  ios: 10,
  opera: 38,
  safari: 10,
  samsung: 5,
}

// Not localeCompare, whose first call costs more than resolving the whole config.
const rank = (version: string): number =>
  version.split('.').reduce((sum, part, index) => sum + Number(part) / 1000 ** index, 0)

function toTargets(browsers: string[]): BrowserTargets {
  const targets: BrowserTargets = {}
  for (const browser of browsers) {
    const [, id = '', version] = /^(\w+) (\d[\d.]*)/.exec(browser) ?? []
    const name = NAMES[id]
    if (!name || !version) continue
    const oldest = targets[name]
    if (!oldest || rank(version) < rank(oldest)) targets[name] = version
  }
  return targets
}

const cache = new WeakMap<object, BrowserTargets>()

/** The project's browserslist, resolved once so that both engines see the same versions. */
export function browserTargets(api: PluginAPI): BrowserTargets {
  let targets = cache.get(api.context)
  if (!targets) {
    targets = toTargets(listBrowsers(api.context))
    if (Object.keys(targets).length === 0) targets = DEFAULTS
    cache.set(api.context, targets)
  }
  return { ...targets }
}

/** The syntax that the engine's own runtime and the minifier may use. */
export function ecmaVersion(targets: BrowserTargets): 5 | 2015 {
  const isOld = Object.entries(FIRST_WITH_ES2015).some(
    ([name, first]) => parseFloat(targets[name] ?? 'Infinity') < first,
  )
  return isOld ? 5 : 2015
}
