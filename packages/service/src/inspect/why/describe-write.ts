import fs from 'node:fs'
import path from 'node:path'
import { isInside, isPluginId, realPath } from '@tool/shared-utils'
import { camelCase } from '../../cli/parse-args.ts'
import { defaultOptions } from '../../config/config-schema.ts'
import type { Site } from './call-site.ts'
import { differences, valueAt } from './compare-values.ts'
import { findKey } from './find-key.ts'
import type { Journal } from './journal.ts'
import type { Write } from './trace-task.ts'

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

/** Where the user's config, or a file that it imports, spells out a key. */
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
