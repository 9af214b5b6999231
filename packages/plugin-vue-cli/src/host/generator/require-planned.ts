import Module from 'node:module'
import path from 'node:path'
import type { Tree } from '@tool/generator-api'
import type { Compilable } from '@tool/internal/module-hooks'
import { parseJson } from '@tool/shared-utils'
import { hostState, type PluginScope } from '../modules/host-state.ts'

/** The JSON or config file of the plan that a `require` means. The disk may not have it yet. */
export function findPlannedModule(tree: Tree, request: string | undefined): string | undefined {
  if (request === undefined) return undefined
  return [request, `${request}.js`, `${request}.json`].find(
    (file) => /^[^/]+\.c?js$|\.json$/.test(file) && tree.exists(file),
  )
}

export function requirePlanned(
  tree: Tree,
  file: string,
  absolute: string,
  scope: PluginScope,
): unknown {
  const text = tree.read(file) ?? ''
  if (file.endsWith('.json')) return parseJson(text, file)
  const loaded = new Module(absolute) as Compilable
  const { _nodeModulePaths } = Module as unknown as { _nodeModulePaths: (dir: string) => string[] }
  Object.assign(loaded, { filename: absolute, paths: _nodeModulePaths(path.dirname(absolute)) })
  hostState.scopes.set(absolute, scope)
  // In a project of ES modules, the config that plugins have written starts that way.
  const isPlainExport = !/^import\b/m.test(text)
  loaded._compile(
    isPlainExport ? text.replace(/^export default\b/m, 'module.exports =') : text,
    absolute,
  )
  return loaded.exports
}
