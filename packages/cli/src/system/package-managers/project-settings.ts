import fs from 'node:fs'
import path from 'node:path'
import { ancestors, type PackageManager } from '@tool/shared-utils'
import gte from 'semver/functions/gte.js'
import { isBerry } from './dialects.ts'
import { findWorkspace } from './find-workspace.ts'
import { NEEDS_NO_SCRIPT } from './skipped-scripts.ts'

// pnpm warns of, or refuses, a script that it is not told of. That of vue-demi fits it to the
// project's Vue for other programs than the service.
const ALLOWED = ['vue-demi']
const DENIED = NEEDS_NO_SCRIPT.filter((name) => !ALLOWED.includes(name))

function pnpmSettings(version: string): string {
  const lines = (names: string[], format: (name: string) => string): string[] =>
    names.map((name) => `  ${format(name.startsWith('@') ? `'${name}'` : name)}`)
  const settings = gte(version, '10.26.0')
    ? [
        'allowBuilds:',
        ...lines(DENIED, (name) => `${name}: false`),
        ...lines(ALLOWED, (name) => `${name}: true`),
      ]
    : [
        'ignoredBuiltDependencies:',
        ...lines(DENIED, (name) => `- ${name}`),
        'onlyBuiltDependencies:',
        ...lines(ALLOWED, (name) => `- ${name}`),
      ]
  return ['# Which dependencies may run an install script.', ...settings, ''].join('\n')
}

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
  return { 'pnpm-workspace.yaml': pnpmSettings(version) }
}
