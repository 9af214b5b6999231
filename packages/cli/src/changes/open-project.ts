import path from 'node:path'
import { emptyLedger, readLedger, SERVICE_ID, type Ledger } from '@tool/generator-api/internal'
import {
  didYouMean,
  findPackageDir,
  findPluginId,
  hostOf,
  listPluginIds,
  readManifest,
  ToolError,
  toShortId,
} from '@tool/shared-utils'
import type { Manifest } from '@tool/shared-utils'
import { withFetcher, type Fetcher } from '../plugins/plugin-source.ts'
import { isAddable } from '../plugins/plugin-spec.ts'
import { assertKnownService, projectServiceVersion } from '../plugins/service-version.ts'
import type { Context } from '../system/context.ts'
import { specIn } from '../system/dependency-specs.ts'
import { findRoot, noProject } from '../system/find-project.ts'
import type { ProjectOptions } from './change-options.ts'
import { assertNotEjected } from './eject-record.ts'
import { overridesPlace, readManagedPackages, type ManagedPackages } from './managed-packages.ts'
import { projectPackages, withProject, type Session } from './with-project.ts'

/** An existing project, while one command works on it. */
export interface Project {
  session: Session
  manifest: Manifest
  ledger: Ledger
  /** The command changes this copy. */
  managed: ManagedPackages
  fetcher: Fetcher
  /** The service and the plugins that package.json lists, with their installed versions. */
  installed: Map<string, string | undefined>
  /** The plugins that package.json or the ledger has. */
  plugins: string[]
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
export async function openProject<T>(
  context: Context,
  options: ProjectOptions & { readsOnly?: boolean },
  work: (project: Project) => Promise<T>,
): Promise<T> {
  const root = findRoot(context.cwd)
  return withProject(context, root, options, async (session) => {
    const manifest = readManifest(root)
    if (!manifest) throw noProject(context.cwd)
    assertNotEjected(session.disk)
    if (!options.readsOnly) assertKnownService(projectServiceVersion(root, manifest))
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
    const before = readManagedPackages(ledger)
    const managed = { ...before, ...overridesPlace(root, packages, before) }

    return withFetcher(context, root, packages, (fetcher) =>
      work({ session, manifest, ledger, managed, fetcher, installed, plugins }),
    )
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
