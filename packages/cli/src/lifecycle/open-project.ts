import fs from 'node:fs'
import path from 'node:path'
import { emptyLedger, readLedger, SERVICE_ID, type Ledger } from '@tool/generator-api/internal'
import { ancestors, codeOf, detectPackageManager, findPackageDir, hostOf } from '@tool/shared-utils'
import { didYouMean, findPluginId, listPluginIds, readManifest } from '@tool/shared-utils'
import { toShortId, ToolError, type Manifest, type PackageManager } from '@tool/shared-utils'
import type { ChangeOptions } from '../change/change-options.ts'
import { readRoster, type Roster } from '../change/roster.ts'
import { withProject, type Session } from '../change/with-project.ts'
import type { Context } from '../context.ts'
import { assertNotEjected } from '../eject/eject-record.ts'
import { findWorkspace } from '../package-managers/find-workspace.ts'
import { createPackages, type Packages } from '../package-managers/packages.ts'
import { readPacks } from '../plugins/packs.ts'
import { specIn, type Supply } from '../plugins/plugin-source.ts'
import { isAddable } from '../plugins/plugin-spec.ts'
import { createStaging } from '../plugins/staging.ts'
import { offerMirror } from '../mirrors/offer-mirror.ts'
import { readSettings } from '../settings/settings.ts'

/** The options of a command that changes an existing project. */
export interface ProjectOptions extends ChangeOptions {
  /** For this run only. */
  registry?: string
}

/** An existing project, while one command works on it. */
export interface Project {
  session: Session
  manifest: Manifest
  ledger: Ledger
  /** The command changes this copy. */
  roster: Roster
  supply: Supply
  /** The service and the plugins that package.json lists, with their installed versions. */
  installed: Map<string, string | undefined>
  /** The plugins that package.json or the ledger has. */
  plugins: string[]
}

const noProject = (cwd: string): ToolError =>
  new ToolError(`There is no package.json in ${cwd} or above it.`, {
    code: 'NO_PROJECT',
    hint: 'Run this inside a project, or make one with "tool create <dir>".',
  })

/** The nearest project. One whose command was killed may have lost its package.json for now. */
export function findRoot(cwd: string): string {
  const marks = ['package.json', '.tool/local/pending']
  const root = ancestors(path.resolve(cwd)).find((dir) =>
    marks.some((mark) => fs.existsSync(path.join(dir, mark))),
  )
  if (!root) throw noProject(cwd)
  return root
}

export async function projectPackages(
  { context, root }: Pick<Session, 'context' | 'root'>,
  options: ProjectOptions & { packageManager?: PackageManager },
  recorded?: PackageManager,
): Promise<Packages> {
  const { packageManager, mirrors } = readSettings(context)
  const manager =
    options.packageManager ??
    (await detectPackageManager(root)) ??
    recorded ??
    packageManager ??
    'npm'
  const registry = await offerMirror(context, { ...options, manager, mirrors })
  const packages = await createPackages(context, { manager, root, registry }).catch((error) => {
    // Old projects often have two lockfiles. The one whose manager is here is the one in use.
    const hasNpmLock =
      !options.packageManager && fs.existsSync(path.join(root, 'package-lock.json'))
    if (codeOf(error) !== 'PACKAGE_MANAGER_NOT_FOUND' || !hasNpmLock) throw error
    return createPackages(context, { manager: 'npm', root, registry })
  })
  const workspace = packages.manager === 'pnpm' ? findWorkspace(root) : undefined
  if (!workspace || fs.existsSync(path.join(root, '.npmrc'))) return packages
  // pnpm hands look-ups to npm, which does not know to read the workspace's .npmrc.
  const latest: Packages['latest'] = async (name) =>
    (await createPackages(context, { manager, root: workspace, registry })).latest(name)
  return { ...packages, latest }
}

/** The packages for another tool whose host the project has, but for those that the host put there. */
function listGuests(manifest: Manifest, ledger: Ledger): string[] {
  const { dependencies, devDependencies, optionalDependencies } = manifest
  const names = Object.keys({ ...dependencies, ...devDependencies, ...optionalDependencies })
  const isGuest = (name: string, host = ''): boolean =>
    names.includes(host) && !ledger.plugins[host]?.dependencies?.includes(name)
  return names.filter((name) => isGuest(name, hostOf(name))).sort()
}

/** Locks and reads the project around `context.cwd`, and runs `work` on it. */
export function openProject<T>(
  context: Context,
  options: ProjectOptions,
  work: (project: Project) => Promise<T>,
): Promise<T> {
  const root = findRoot(context.cwd)
  return withProject(context, root, options, async (session) => {
    const manifest = readManifest(root)
    if (!manifest) throw noProject(context.cwd)
    assertNotEjected(session.disk)
    const recorded = readLedger(session.disk)
    const packages = await projectPackages(session, options, recorded?.project.packageManager)
    const ledger =
      recorded ??
      emptyLedger({
        projectName: manifest.name ?? path.basename(root),
        packageManager: packages.manager,
        useConfigFiles: true,
        bare: false,
      })
    const named = [SERVICE_ID, ...listPluginIds(manifest), ...listGuests(manifest, ledger)]
    const listed = named.filter((id) => specIn(manifest, id))
    const versionOf = (dir?: string): string | undefined => dir && readManifest(dir)?.version
    const installed = new Map(listed.map((id) => [id, versionOf(findPackageDir(id, root))]))
    const plugins = [...new Set([...listed, ...Object.keys(ledger.plugins)])].filter(isAddable)
    const roster = { ...readRoster(ledger), inWorkspace: findWorkspace(root) ? true : undefined }

    const packs = readPacks(context.packsDir)
    const supply = { root, packs, packages, staging: createStaging(root, packs) }
    try {
      return await work({ session, manifest, ledger, roster, supply, installed, plugins })
    } finally {
      supply.staging.dispose()
    }
  })
}

/** The package name of one of the project's plugins, from a full or short name. */
export function requirePlugin({ plugins }: Project, name: string): string {
  const id = findPluginId(name, plugins)
  if (id) return id
  const names = plugins.map(toShortId)
  const have = names.length > 0 ? `It has: ${names.join(', ')}.` : 'It has no plugins.'
  throw new ToolError(`This project has no plugin named ${name}.`, {
    code: 'PLUGIN_NOT_FOUND',
    hint: `${didYouMean(toShortId(name), names)}${have} Add one with "tool add <plugin>".`,
  })
}
