import fs from 'node:fs'
import path from 'node:path'
import { ancestors, type PackageManager } from '@tool/shared-utils'
import gte from 'semver/functions/gte.js'
import { isBerry } from './dialects.ts'
import { findWorkspace } from './find-workspace.ts'

const PNPM_COMMENT = '# @swc/core works without its install script.\n'

/** The files that make a package manager install a new project at `root` without complaint. */
export function settingsFiles(
  manager: PackageManager,
  version: string,
  root: string,
): Record<string, string> {
  if (findWorkspace(root)) return {}
  if (isBerry(manager, version)) {
    // Without a lockfile of its own, Yarn takes the folder for a stray part of a project above it.
    const isNested = ancestors(path.dirname(root)).some((dir) =>
      ['package.json', 'yarn.lock'].some((name) => fs.existsSync(path.join(dir, name))),
    )
    return {
      '.yarnrc.yml': 'nodeLinker: node-modules\n',
      '.yarn/.gitignore': 'cache/\ninstall-state.gz\n',
      ...(isNested && { 'yarn.lock': '\n' }),
    }
  }
  if (manager !== 'pnpm' || !gte(version, '10.5.0')) return {}
  const setting = gte(version, '10.26.0')
    ? "allowBuilds:\n  '@swc/core': false\n"
    : "ignoredBuiltDependencies:\n  - '@swc/core'\n"
  return { 'pnpm-workspace.yaml': PNPM_COMMENT + setting }
}
