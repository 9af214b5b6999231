import path from 'node:path'
import { lastCommand } from '@tool/generator-api/internal'
import { detectPackageManager, findPackageDir, readManifest, ToolError } from '@tool/shared-utils'
import type { Manifest, PackageManager } from '@tool/shared-utils'
import { isAddable } from '../../plugins/plugin-spec.ts'
import type { Context } from '../../system/context.ts'
import { specIn } from '../../system/dependency-specs.ts'
import { detectToolchain, TOOLCHAINS } from '../adopt/detect-toolchain.ts'

/** A package that package.json lists. */
export interface Dependency {
  /** The package name. */
  name: string
  /** As package.json has it. */
  range: string
  /** True for one of the `devDependencies`. */
  dev: boolean
  /** Plugins, and the other parts of the toolchain, change through `add`, `remove` and `upgrade`. */
  kind: 'plugin' | 'toolchain' | 'library'
  /** The installed version. Absent when it is not installed. */
  version?: string
  /** From the installed package. */
  description?: string
  /** The real folder of the installed package. */
  dir?: string
}

/** What can be known of a project without running it. */
export interface ProjectFacts {
  /** The project's folder. */
  root: string
  /** From package.json, or else the folder's name. */
  name: string
  /** The one that the project uses, or npm. */
  packageManager: PackageManager
  /** The scripts of package.json. */
  scripts: Record<string, string>
  /** Sorted by name. */
  dependencies: Dependency[]
  /** The files that `toolPlugins.ui` lists. */
  uiPlugins: string[]
  /** The command that `undo` would take back. */
  lastCommand?: string
  /** The toolchain that `adopt` would take over from. */
  adoptable?: string
}

export function kindOf(name: string): Dependency['kind'] {
  if (isAddable(name)) return 'plugin'
  return name.startsWith('@tool/') ? 'toolchain' : 'library'
}

const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' ? value : undefined

function listDependencies(root: string, manifest: Manifest): Dependency[] {
  const { dependencies, devDependencies = {}, optionalDependencies } = manifest
  const all = Object.entries({ ...optionalDependencies, ...dependencies, ...devDependencies })
  return all
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, range]) => {
      const dir = findPackageDir(name, root)
      const { version, description } = (dir && readManifest(dir)) || {}
      const installed = { dir, version: textOf(version), description: textOf(description) }
      return {
        name,
        range: `${range}`,
        dev: name in devDependencies,
        kind: kindOf(name),
        ...installed,
      }
    })
}

/** Describes the project in `context.cwd`. It runs none of the project's code, and works offline. */
export async function readProject({ cwd }: Pick<Context, 'cwd'>): Promise<ProjectFacts> {
  const root = path.resolve(cwd)
  const manifest = readManifest(root)
  if (!manifest) {
    throw new ToolError(`${root} has no package.json.`, {
      code: 'NO_PROJECT',
      hint: "Choose a project's own folder.",
    })
  }
  const isAdopted = TOOLCHAINS.some(({ plugin }) => specIn(manifest, plugin))
  const scripts = Object.entries(manifest.scripts ?? {}).filter(([, text]) => textOf(text))
  return {
    root,
    name: textOf(manifest.name) || path.basename(root),
    packageManager: (await detectPackageManager(root)) ?? 'npm',
    scripts: Object.fromEntries(scripts),
    dependencies: listDependencies(root, manifest),
    uiPlugins: [manifest.toolPlugins?.ui ?? []].flat().map(String),
    lastCommand: lastCommand(root)?.journal.command,
    adoptable: isAdopted ? undefined : detectToolchain(manifest)?.name,
  }
}
