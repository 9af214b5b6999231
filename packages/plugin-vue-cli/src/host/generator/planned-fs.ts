import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Tree } from '@tool/generator-api'
import { hookRequire } from '@tool/internal/module-hooks'
import { ToolError } from '@tool/shared-utils'
import { hostState } from '../modules/host-state.ts'
import { findPlannedModule, requirePlanned } from './require-planned.ts'
import { TREE_CALLS } from './tree-calls.ts'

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
