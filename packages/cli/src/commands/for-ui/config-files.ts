import type { Tree } from '@tool/generator-api'
import {
  diskView,
  planEdits,
  readConfigValues,
  readTreeManifest,
  setConfigValue,
} from '@tool/generator-api/internal'
import { isRecord } from '@tool/shared-utils'
import type { ChangeResult, ProjectOptions } from '../../changes/change-options.ts'
import { editProject } from '../../changes/with-project.ts'
import type { Context } from '../../system/context.ts'
import { findRoot } from '../../system/find-project.ts'

/** A config, by the paths that it may have. The first is used for a new one. `tool` is the project's. */
export type ConfigFile = 'tool' | readonly string[]

/** One change to a config. */
export interface ConfigEdit {
  /** The config to change. */
  file: ConfigFile
  /** The path to the value, such as `["devServer", "port"]`. */
  keys: readonly (string | number)[]
  /** Plain data. Without it, the key is deleted. */
  value?: unknown
}

function locate(tree: Tree, file: ConfigFile): { path: string; key?: string } {
  if (file !== 'tool') return { path: file.find(tree.exists) ?? file[0] ?? '' }
  const manifest = readTreeManifest(tree)
  const names = ['js', 'ts', 'mjs', 'cjs', 'json'].map((extension) => `tool.config.${extension}`)
  const path = names.find(tree.exists)
  if (!path && manifest.tool !== undefined) return { path: 'package.json', key: 'tool' }
  return { path: path ?? `tool.config.${manifest.type === 'module' ? 'js' : 'mjs'}` }
}

function emptyConfig(tree: Tree, path: string): string {
  if (/\.ya?ml$/.test(path)) return ''
  if (!/\.[cm]?[jt]s$/.test(path)) return '{}\n'
  const isCommonJs =
    path.endsWith('.cjs') || (path.endsWith('.js') && readTreeManifest(tree).type !== 'module')
  return `${isCommonJs ? 'module.exports =' : 'export default'} {}\n`
}

/** The values that a config spells out, without running it. `data` is absent if the file is. */
export function readConfigFile(
  { cwd }: Pick<Context, 'cwd'>,
  file: ConfigFile,
): { path: string; data?: unknown } {
  const root = findRoot(cwd)
  let found = { path: '', data: undefined as unknown }
  planEdits(root, diskView(root), (tree) => {
    const { path, key } = locate(tree, file)
    const text = tree.read(path)
    const data = text === undefined ? undefined : readConfigValues(path, text)
    found = { path, data: key && isRecord(data) ? data[key] : data }
  })
  return found
}

/** Sets and deletes values in config files. Comments and all other lines stay. */
export function editConfigFiles(
  context: Context,
  edits: readonly ConfigEdit[],
  options: ProjectOptions = {},
): Promise<ChangeResult> {
  return editProject(context, { ...options, command: 'edit the config' }, () => (tree) => {
    for (const { file, keys, value } of edits) {
      const { path, key } = locate(tree, file)
      const text = tree.read(path) ?? emptyConfig(tree, path)
      const edited = setConfigValue(path, text, key ? [key, ...keys] : keys, value)
      if (edited !== text) tree.write(path, edited)
    }
  })
}
