import fs from 'node:fs'
import Module from 'node:module'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Tree } from '@tool/generator-api'
import { hookRequire, type Compilable } from '@tool/internal/module-hooks'
import { parseJson, ToolError } from '@tool/shared-utils'
import { hostState, type PluginScope } from '../modules/require-guest.ts'

/** The JSON or config file of the plan that a `require` means. The disk may not have it yet. */
function findPlannedModule(tree: Tree, request: string | undefined): string | undefined {
  if (request === undefined) return undefined
  return [request, `${request}.js`, `${request}.json`].find(
    (file) => /^[^/]+\.c?js$|\.json$/.test(file) && tree.exists(file),
  )
}

function requirePlanned(tree: Tree, file: string, absolute: string, scope: PluginScope): unknown {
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

type TreeCall = (tree: Tree, file: string, second: unknown) => unknown
type Options = { encoding?: BufferEncoding; withFileTypes?: boolean; force?: boolean } | undefined

function expect(tree: Tree, file: string): void {
  if (file === '' || tree.exists(file)) return
  throw Object.assign(new Error(`ENOENT: no such file or directory, '${file}'`), { code: 'ENOENT' })
}

function read(tree: Tree, file: string): Buffer {
  expect(tree, file)
  return Buffer.from(tree.readBytes(file) ?? [])
}

const isFolder = (tree: Tree, file: string): boolean =>
  file === '' || tree.list(file).some((listed) => listed !== file)

function describe(tree: Tree, file: string) {
  const folder = isFolder(tree, file)
  return { isDirectory: () => folder, isFile: () => !folder, isSymbolicLink: () => false }
}

const stat: TreeCall = (tree, file, options) => {
  const mayLack = (options as { throwIfNoEntry?: boolean } | undefined)?.throwIfNoEntry === false
  if (mayLack && !tree.exists(file)) return undefined
  expect(tree, file)
  const kind = describe(tree, file)
  return {
    ...kind,
    mode: kind.isFile() ? 0o100644 : 0o40755,
    get size() {
      return kind.isFile() ? read(tree, file).length : 0
    },
  }
}

const remove: TreeCall = (tree, file, options) => {
  if (!(options as Options)?.force) expect(tree, file)
  for (const each of isFolder(tree, file) ? tree.list(file) : [file]) tree.delete(each)
}

/**
 * The functions of `fs` that a plan can answer. A plan holds only files, so folders are implied.
 */
const TREE_CALLS: Readonly<Record<string, TreeCall>> = {
  exists: (tree, file) => file === '' || tree.exists(file),
  access: expect,
  stat,
  lstat: stat,
  readFile(tree, file, options) {
    const bytes = read(tree, file)
    const encoding = typeof options === 'string' ? options : (options as Options)?.encoding
    if (!encoding) return bytes
    return /^utf-?8$/i.test(encoding) ? tree.read(file) : bytes.toString(encoding as BufferEncoding)
  },
  readdir(tree, dir, options) {
    expect(tree, dir)
    const prefix = dir && `${dir}/`
    const names = new Set(tree.list(dir).map((file) => file.slice(prefix.length).split('/')[0]))
    if (!(options as Options)?.withFileTypes) return [...names]
    return [...names].map((name) => ({ name, ...describe(tree, prefix + name) }))
  },
  writeFile: (tree, file, content) => tree.write(file, content as string),
  appendFile: (tree, file, text) => tree.write(file, (tree.read(file) ?? '') + String(text)),
  copyFile: (tree, from, to) => tree.write(to as string, read(tree, from)),
  rename(tree, from, to) {
    expect(tree, from)
    for (const file of isFolder(tree, from) ? tree.list(from) : [from]) {
      tree.rename(file, String(to) + file.slice(from.length))
    }
  },
  unlink: remove,
  rm: remove,
  rmdir(tree, dir, options) {
    if ((options as { recursive?: boolean } | undefined)?.recursive)
      remove(tree, dir, { force: true })
    else if (tree.exists(dir)) {
      throw Object.assign(new Error(`ENOTEMPTY: directory not empty, '${dir}'`), {
        code: 'ENOTEMPTY',
      })
    }
  },
  mkdir: () => {},
  chmod: () => {},
  utimes: () => {},
}

type Call = (...args: unknown[]) => unknown

const UNPLANNED = ['createWriteStream', 'cp', 'symlink', 'link', 'truncate', 'open', 'mkdtemp']
const WITH_TWO_PATHS = ['rename', 'copyFile', 'cp', 'symlink', 'link']

/** The path in the plan of the generator that is running, for a file that a plan can hold. */
function plannedPath(file: unknown): string | undefined {
  const root = hostState.generating.getStore()?.root
  const given = file instanceof URL ? fileURLToPath(file) : file
  if (root === undefined || typeof given !== 'string') return undefined
  const relative = path.relative(root, path.resolve(root, given))
  const isElsewhere = /^\.\.([\\/]|$)|(^|[\\/])(node_modules|\.git|\.tool)([\\/]|$)/.test(relative)
  return isElsewhere || path.isAbsolute(relative) ? undefined : relative.replaceAll(path.sep, '/')
}

/** The call as it is made on the plan, or nothing if it is for the real disk. */
function onPlan(name: string, [first, ...rest]: unknown[]): (() => unknown) | undefined {
  const tree = hostState.generating.getStore()?.tree
  const from = plannedPath(first)
  const to = WITH_TWO_PATHS.includes(name) ? plannedPath(rest[0]) : undefined
  if (!tree || (from ?? to) === undefined) return undefined
  if (name === 'open' && (typeof rest[0] !== 'string' || /^rs?$/.test(rest[0]))) return undefined
  if (name === 'copyFile' && to !== undefined && from === undefined) {
    return () => tree.write(to, fs.readFileSync(first as string))
  }
  const call = TREE_CALLS[name]
  if (call && from !== undefined && (to !== undefined || !WITH_TWO_PATHS.includes(name))) {
    return () => call(tree, from, to ?? rest[0])
  }
  throw new ToolError(
    `The generator calls fs.${name} on ${from ?? to}, which cannot be previewed or undone.`,
    {
      code: 'PLUGIN_FAILED',
      hint: 'The plugin has to do that in api.onCreateComplete, or use api.render.',
    },
  )
}

function createPlannedFs(): typeof fs {
  const disk = fs as unknown as Record<string, Call | undefined>
  const diskPromises = fs.promises as unknown as Record<string, Call | undefined>
  const planned: Record<string, unknown> = { ...fs }
  const promises: Record<string, unknown> = { ...fs.promises }
  const divert = (
    name: string,
    real: Call | undefined,
    adapt: (run: () => unknown, args: unknown[]) => unknown,
  ) =>
    real &&
    ((...args: unknown[]): unknown => {
      const run = onPlan(name, args)
      return run ? adapt(run, args) : real(...args)
    })
  const later = (run: () => unknown) => new Promise((resolve) => resolve(run()))

  for (const name of [...Object.keys(TREE_CALLS), ...UNPLANNED]) {
    planned[`${name}Sync`] = divert(name, disk[`${name}Sync`], (run) => run())
    promises[name] = divert(name, diskPromises[name], later)
    planned[name] = divert(name, disk[name], (run, args) => {
      const done = args.at(-1) as Call
      const succeed = (value: unknown) => (name === 'exists' ? done(value) : done(null, value))
      void later(run).then(succeed, done)
    })
  }
  return { ...planned, promises } as unknown as typeof fs
}

/** Gives hosted plugins an `fs` that works on the plan for as long as their generator runs. */
export function hookFs(): void {
  const { scopes, generating } = hostState
  const planned = createPlannedFs()
  hookRequire('planned-files', (next) => (request, parent, ...rest) => {
    const scope = scopes.get(parent?.filename ?? '')
    if (scope) {
      const name = request.replace(/^node:/, '')
      if (name === 'fs') return planned
      if (name === 'fs/promises') return planned.promises
      if (name === '@vue/cli-service') return { defineConfig: (config: unknown) => config }
      const tree = generating.getStore()?.tree
      const file = path.isAbsolute(request) && tree && findPlannedModule(tree, plannedPath(request))
      if (file)
        return requirePlanned(
          tree,
          file,
          path.join(path.dirname(request), path.basename(file)),
          scope,
        )
    }
    return next(request, parent, ...rest)
  })
}

/** Runs a plugin's code so that what it does with `fs` becomes part of the plan. */
export const withPlannedFs = <T>(root: string, tree: Tree, work: () => T): T =>
  hostState.generating.run({ root, tree }, work)
