import path from 'node:path'
import { detect } from 'package-manager-detector/detect'
import { ToolError } from '../errors/tool-error.ts'
import { readJsonObject, readText } from '../files/read-file.ts'

/** The package managers that tool drives. */
export const PACKAGE_MANAGERS = ['npm', 'pnpm', 'yarn', 'bun'] as const
/** One of `PACKAGE_MANAGERS`. */
export type PackageManager = (typeof PACKAGE_MANAGERS)[number]

/** The package manager that a project, or the workspace around it, already uses. */
export async function detectPackageManager(root: string): Promise<PackageManager | undefined> {
  const found = await detect({
    cwd: root,
    strategies: ['lockfile', 'packageManager-field', 'devEngines-field', 'install-metadata'],
    packageJsonParser: (_, file) => readJsonObject(file) ?? {},
  })
  return PACKAGE_MANAGERS.find((name) => name === found?.name)
}

/** The error for optional packages that are not installed, with the command that installs them. */
export async function missingPackagesError(
  root: string,
  specs: readonly string[],
  purpose: string,
): Promise<ToolError> {
  const manager = (await detectPackageManager(root)) ?? 'npm'
  const command = manager === 'npm' ? 'npm install -D' : `${manager} add -D`
  // pnpm refuses to add to the root of a workspace unless it is told to.
  const workspace = manager === 'pnpm' && readText(path.join(root, 'pnpm-workspace.yaml'))
  const flags = workspace && /^packages:/m.test(workspace) ? ['-w'] : []
  const words = specs.map((spec) => (/[\s<>|*]/.test(spec) ? `"${spec}"` : spec))
  return new ToolError(`${purpose} needs ${specs.join(' and ')}, which this project lacks.`, {
    code: 'MISSING_PACKAGE',
    hint: `Run: ${[command, ...words, ...flags].join(' ')}`,
  })
}
