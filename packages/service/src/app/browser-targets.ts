import { createRequire } from 'node:module'
import { messageOf, readText, ToolError } from '@tool/shared-utils'
import type Browserslist from 'browserslist'
import type { PluginAPI } from '../types/plugin-api.ts'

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

function listBrowsers({ context, resolve }: PluginAPI): string[] | undefined {
  const browserslist = createRequire(import.meta.url)('browserslist') as typeof Browserslist
  const env = process.env.BROWSERSLIST_ENV ?? context.env.NODE_ENV?.value ?? 'production'
  // Read here, because browserslist keeps what it has read, and knows only UTF-8.
  const text = readText(resolve('.browserslistrc'))
  try {
    browserslist.clearCaches()
    const sections = text === undefined ? undefined : browserslist.parseConfig(text)
    const queries =
      sections && !process.env.BROWSERSLIST
        ? (sections[env] ?? sections.defaults)
        : browserslist.loadConfig({ path: context.root, env })
    return queries?.length ? browserslist(queries, { path: context.root, env }) : undefined
  } catch (cause) {
    throw new ToolError(`The project's browserslist is not valid: ${messageOf(cause)}`, {
      code: 'BAD_BROWSERSLIST',
      hint: 'Correct .browserslistrc, or the "browserslist" key of package.json.',
      cause,
    })
  }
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
    targets = toTargets(listBrowsers(api) ?? [])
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
