import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { ancestors, messageOf, readManifest, readText, ToolError } from '@tool/shared-utils'
import type Browserslist from 'browserslist'
import type { PluginAPI, ServiceContext } from '../../core/types/plugin-api.ts'

const CONFIG_NAMES = ['.browserslistrc', 'browserslist', 'package.json']

type Queries = string | string[]
type Sections = Record<string, Queries | undefined>

/** The text of a browserslist file, or the key of a package.json. */
function readConfig(file: string): { text?: string; key?: Queries | Sections } | undefined {
  if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return undefined
  if (path.basename(file) !== 'package.json') return { text: readText(file) }
  const key = readManifest(path.dirname(file))?.browserslist as Queries | Sections | undefined
  return key ? { key } : undefined
}

/** Searches where browserslist does. Its own search reads only UTF-8 and ignores parse errors. */
function findConfig({ root, configFiles }: ServiceContext) {
  const named = process.env.BROWSERSLIST_CONFIG
  const files = named
    ? [path.resolve(named)]
    : ancestors(root).flatMap((dir) => CONFIG_NAMES.map((name) => path.join(dir, name)))
  for (const file of files) {
    const config = readConfig(file)
    if (config || path.dirname(file) === root) configFiles.add(file)
    if (config) return { file, ...config }
  }
  if (!named) return undefined
  throw new ToolError(`BROWSERSLIST_CONFIG names ${named}, which holds no browserslist.`, {
    code: 'BAD_BROWSERSLIST',
    hint: 'Correct the variable, or unset it.',
  })
}

/** The browsers of the project's browserslist, such as `chrome 111`. None if it has no list. */
function listBrowsers(context: ServiceContext): string[] {
  const { BROWSERSLIST, BROWSERSLIST_ENV } = process.env
  const config = BROWSERSLIST ? undefined : findConfig(context)
  const given = BROWSERSLIST || config?.key
  if (!given && !config) return []
  const browserslist = createRequire(import.meta.url)('browserslist') as typeof Browserslist
  const env = BROWSERSLIST_ENV || (context.env.NODE_ENV?.value ?? 'production')
  try {
    browserslist.clearCaches()
    const all: Queries | Sections = given ?? browserslist.parseConfig(config?.text ?? '')
    const queries = typeof all === 'string' || Array.isArray(all) ? all : (all[env] ?? all.defaults)
    return queries?.length === 0 || !queries
      ? []
      : browserslist(queries, { path: context.root, env })
  } catch (cause) {
    throw new ToolError(`The project's browserslist is not valid: ${messageOf(cause)}`, {
      code: 'BAD_BROWSERSLIST',
      file: config?.file,
      hint: `Correct it in ${config ? path.basename(config.file) : 'the variable BROWSERSLIST'}.`,
      cause,
    })
  }
}

/** The oldest version to support, by browser. SWC and Lightning CSS both know these names. */
type BrowserTargets = Record<string, string>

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
