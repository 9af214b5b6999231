import { detect } from 'package-manager-detector/detect'
import { ToolError } from '../errors/tool-error.ts'

export const PACKAGE_MANAGERS = ['npm', 'pnpm', 'yarn', 'bun'] as const
export type PackageManager = (typeof PACKAGE_MANAGERS)[number]

/** The package manager that a project, or the workspace around it, already uses. */
export async function detectPackageManager(root: string): Promise<PackageManager | undefined> {
  const found = await detect({
    cwd: root,
    strategies: ['lockfile', 'packageManager-field', 'devEngines-field', 'install-metadata'],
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
  return new ToolError(`${purpose} needs ${specs.join(' and ')}, which this project lacks.`, {
    code: 'MISSING_PACKAGE',
    hint: `Run: ${command} ${specs.join(' ')}`,
  })
}
