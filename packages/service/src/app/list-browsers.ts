import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { ancestors, messageOf, readManifest, readText, ToolError } from '@tool/shared-utils'
import type Browserslist from 'browserslist'
import type { ServiceContext } from '../types/plugin-api.ts'

const NAMES = ['.browserslistrc', 'browserslist', 'package.json']

type Queries = string | string[]
type Sections = Record<string, Queries | undefined>

/** The text of a browserslist file, or the key of a package.json. */
function readConfig(file: string): { text?: string; key?: Queries | Sections } | undefined {
  if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return undefined
  if (path.basename(file) !== 'package.json') return { text: readText(file) }
  const key = readManifest(path.dirname(file))?.browserslist as Queries | Sections | undefined
  return key ? { key } : undefined
}

/** Looks where browserslist would, which knows only UTF-8 and passes over what it cannot parse. */
function findConfig({ root, configFiles }: ServiceContext) {
  const named = process.env.BROWSERSLIST_CONFIG
  const files = named
    ? [path.resolve(named)]
    : ancestors(root).flatMap((dir) => NAMES.map((name) => path.join(dir, name)))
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
export function listBrowsers(context: ServiceContext): string[] {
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
