import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { camelCase } from '@tool/internal/text'
import { isInside, isPluginId, readText, realPath } from '@tool/shared-utils'
import { defaultOptions } from '../../../core/config/config-schema.ts'
import { differences, valueAt } from './compare-values.ts'
import type { Journal, Site } from './journal.ts'
import type { Write } from './trace-task.ts'

interface Node {
  type?: string
  span?: { start: number; end: number }
  key?: Node
  callee?: Node
  value?: unknown
}

interface Key {
  keys: string[]
  line: number
  /** The lines of the calls that it is an argument of. */
  calls: number[]
}

// Positions are then the same in bytes and in characters.
const toAscii = (text: string): string => text.replace(/[\u0080-\uffff]/g, '_')

function listKeys(file: string): Key[] {
  const source = toAscii(readText(file) ?? '').replace(/^#!/, '//')
  const text = file.endsWith('.json') ? `;(${source})` : `;${source}`
  const swc = createRequire(import.meta.url)('@swc/core') as typeof import('@swc/core')
  const program = swc.parseSync(text, { syntax: 'typescript', decorators: true })
  const lineAt = (at = 0): number => text.slice(0, at - program.span.start).split('\n').length
  const found: Key[] = []
  function walk(node: Node, keys: string[], calls: number[]): void {
    if (node.type === 'CallExpression') calls = [...calls, lineAt(node.callee?.span?.end)]
    for (const [field, children] of Object.entries(node)) {
      for (const child of [children as Node | Node[] | null].flat()) {
        if (typeof child !== 'object' || child === null) continue
        const isProperty = node.type === 'ObjectExpression' && field === 'properties'
        const key = isProperty ? (child.key ?? child) : undefined
        const inner = typeof key?.value === 'string' ? [...keys, key.value] : keys
        if (inner !== keys) found.push({ keys: inner, line: lineAt(key?.span?.start), calls })
        walk(child, inner, calls)
      }
    }
  }
  walk(program, [], [])
  return found
}

/**
 * Where an object literal has the longest part of the path `keys`, within the call at `line` if
 * given.
 */
function findKey({ file, line }: Site, keys: string[]): Site | undefined {
  let all: Key[]
  try {
    all = listKeys(file)
  } catch {
    return undefined
  }
  const wanted = `${toAscii(keys.join('.'))}.`
  const [best] = all
    .filter((key) => line === undefined || key.calls.includes(line))
    .filter((key) => wanted.startsWith(`${key.keys.join('.')}.`))
    .sort((a, b) => b.keys.length - a.keys.length)
  return best && { file, line: best.line }
}

/** Who changed a value, and where. */
export interface Change extends Partial<Site> {
  by: string
  old: unknown
  new: unknown
}

/** A change of a config key or flag that a value was made from. */
export type KeyChange = Change & { key: string }

export type ValueChange = Change & { via: string; from: KeyChange[] }

/** A path from the root. A package is named by its link in node_modules, not by pnpm's store. */
function shown({ project }: Journal, site: Site | undefined): Partial<Site> {
  if (!site) return {}
  const root = realPath(project.context.root)
  const file = realPath(site.file)
  const links = ['@tool/service', ...project.pluginIds.filter(isPluginId)].flatMap((name) => {
    const link = path.join('node_modules', name)
    const dir = realPath(path.join(root, link))
    return isInside(dir, file) ? path.join(link, path.relative(dir, file)) : []
  })
  const relative = links[0] ?? path.relative(root, file)
  return { file: relative.replaceAll(path.sep, '/'), line: site.line }
}

/** Where the user's config, or a file that it imports, sets a key. */
function inUserConfig({ project }: Journal, keys: string[]): Site | undefined {
  const { root, pkg, configFiles } = project.context
  const file = path.resolve(root, project.configFile)
  if (!fs.existsSync(file))
    return pkg.tool
      ? findKey({ file: path.join(root, 'package.json') }, ['tool', ...keys])
      : undefined
  const isPlugin = (other: string) =>
    project.pluginIds.some((id) => path.resolve(root, id) === other)
  const imported = [...configFiles].filter(
    (other) => /\.[cm]?[jt]s$/.test(other) && !isPlugin(other),
  )
  for (const candidate of [file, ...imported]) {
    const found = findKey({ file: candidate }, keys)
    if (found) return found
  }
  return { file }
}

function historyOf(journal: Journal, keys: string[]): KeyChange[] {
  const { project, given, edits, sites } = journal
  const key = keys.join('.')
  const flag = key.startsWith('--') && project.registry.cliOptions.get(key.slice(2))
  if (flag) {
    const name = camelCase(flag.name.replace(/^no-/, ''))
    const author =
      name in project.commandLine.args || !('plugin' in flag.owner)
        ? { by: 'the command line' }
        : { by: flag.owner.plugin, ...shown(journal, sites.get(flag.owner)) }
    return [{ key, ...author, old: undefined, new: project.context.args[name] }]
  }
  const byUser = { plugin: undefined, site: undefined, old: defaultOptions(), new: given }
  return [byUser, ...edits].flatMap(({ plugin, site, ...edit }) => {
    const values = { old: valueAt(edit.old, keys), new: valueAt(edit.new, keys) }
    if (differences(values.old, values.new).length === 0) return []
    const place = shown(journal, plugin ? site : inUserConfig(journal, keys))
    return { key, by: plugin ?? project.configFile, ...place, ...values }
  })
}

export function describeWrite(
  journal: Journal,
  write: Write,
  { keys, causes }: { keys: string[]; causes: string[][] },
): ValueChange {
  const { owner, via } = write.step
  const changed = [...keys, ...(differences(write.old, write.new)[0]?.keys ?? [])]
  const call = journal.sites.get(owner)
  const site =
    write.site ??
    ('plugin' in owner
      ? call && (findKey(call, changed) ?? call)
      : inUserConfig(journal, [via, ...changed]))
  return {
    by: 'plugin' in owner ? owner.plugin : owner.configFile,
    via,
    ...shown(journal, site),
    old: write.old,
    new: write.new,
    from: causes.flatMap((cause) => historyOf(journal, cause)),
  }
}
