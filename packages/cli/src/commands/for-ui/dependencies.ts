import type { Tree } from '@tool/generator-api'
import { extendPackage, readTreeManifest, writeJson } from '@tool/generator-api/internal'
import { codeOf, messageOf, ToolError } from '@tool/shared-utils'
import validRange from 'semver/ranges/valid.js'
import validateName from 'validate-npm-package-name'
import {
  reportSuccess,
  type ChangeResult,
  type ProjectOptions,
} from '../../changes/change-options.ts'
import { editProject, projectPackages } from '../../changes/with-project.ts'
import type { Context } from '../../system/context.ts'
import { DEPENDENCY_FIELDS, isNewer } from '../../system/dependency-specs.ts'
import { findRoot } from '../../system/find-project.ts'
import type { OutdatedResult } from '../outdated.ts'
import { kindOf, readProject } from './read-project.ts'

const LOOK_UPS_AT_ONCE = 4

function assertLibrary(name: string, isValid = true): void {
  if (!isValid || name.startsWith('-') || !validateName(name).validForOldPackages) {
    throw new ToolError(`"${name}" is not a package name with an optional @version.`, {
      code: 'BAD_PACKAGE_NAME',
      hint: 'For example: dayjs, or dayjs@^1.11.0',
      usage: true,
    })
  }
  if (kindOf(name) === 'library') return
  throw new ToolError(`${name} is a plugin or a part of the toolchain.`, {
    code: 'IS_A_PLUGIN',
    hint: 'Add, upgrade or remove it as a plugin, so that its changes come and go with it.',
  })
}

const extend = (fields: Record<string, unknown>) => (tree: Tree) => {
  const options = { prune: true, forceOverwrite: true }
  writeJson(tree, 'package.json', extendPackage(readTreeManifest(tree), fields, options).manifest)
}

/** Adds a library as `name` or `name@range`, or moves one that is there to that version. */
export async function addDependency(
  context: Context,
  spec: string,
  options: ProjectOptions & { dev?: boolean } = {},
): Promise<ChangeResult> {
  const [, name = spec, range = 'latest'] = /^(.[^@]*)(?:@(.+))?$/.exec(spec) ?? []
  assertLibrary(name, range === 'latest' || validRange(range) !== null)
  const command = `add the dependency ${spec}`
  const result = await editProject(context, { ...options, command }, async (packages) => {
    const wanted = range === 'latest' ? `^${await packages.latest(name)}` : range
    return extend({ [options.dev ? 'devDependencies' : 'dependencies']: { [name]: wanted } })
  })
  return reportSuccess(context, result, `Added ${name}.`)
}

/** Takes a library out of package.json and uninstalls it. */
export async function removeDependency(
  context: Context,
  name: string,
  options: ProjectOptions = {},
): Promise<ChangeResult> {
  assertLibrary(name)
  const edit = extend(
    Object.fromEntries(DEPENDENCY_FIELDS.map((field) => [field, { [name]: null }])),
  )
  const command = `remove the dependency ${name}`
  const result = await editProject(context, { ...options, command }, () => edit)
  return reportSuccess(context, result, `Removed ${name}.`)
}

/** Installs what package.json lists, with the project's package manager. */
export async function installDependencies(context: Context): Promise<ChangeResult> {
  const options = { command: 'install', mustInstall: true }
  return reportSuccess(context, await editProject(context, options, () => () => {}), 'Installed.')
}

/** Lists the installed libraries that have a newer version in the registry. */
export async function outdatedDependencies(context: Context): Promise<OutdatedResult> {
  const root = findRoot(context.cwd)
  const packages = await projectPackages({ context, root }, { yes: true })
  const queue = (await readProject({ cwd: root })).dependencies.filter(
    ({ kind, range, version }) => kind === 'library' && version && validRange(range),
  )
  const result: OutdatedResult = { outdated: [], failed: [] }
  async function work(): Promise<void> {
    for (let next = queue.shift(); next; next = queue.shift()) {
      const { name, version: current = '' } = next
      try {
        const latest = await packages.latest(name)
        if (isNewer(latest, current)) result.outdated.push({ name, current, latest })
      } catch (error) {
        if (codeOf(error) === 'CANCELLED') throw error
        result.failed.push({ name, message: messageOf(error) })
      }
    }
  }
  await Promise.all(Array.from({ length: LOOK_UPS_AT_ONCE }, work))
  return result
}
