import fs from 'node:fs'
import path from 'node:path'
import { ancestors, type PackageManager } from '@tool/shared-utils'
import gte from 'semver/functions/gte.js'
import { isBerry } from './dialects.ts'
import { findWorkspace } from './find-workspace.ts'

// What official plugins can bring in. pnpm warns of, or refuses, a script that it is not told of.
const NEEDS_ITS_SCRIPT = ['vue-demi']
const WORKS_WITHOUT = ['@parcel/watcher', '@swc/core', 'core-js', 'esbuild']

function pnpmSettings(version: string): string {
  const lines = (names: string[], format: (name: string) => string): string[] =>
    names.map((name) => `  ${format(name.startsWith('@') ? `'${name}'` : name)}`)
  const settings = gte(version, '10.26.0')
    ? [
        'allowBuilds:',
        ...lines(WORKS_WITHOUT, (name) => `${name}: false`),
        ...lines(NEEDS_ITS_SCRIPT, (name) => `${name}: true`),
      ]
    : [
        'ignoredBuiltDependencies:',
        ...lines(WORKS_WITHOUT, (name) => `- ${name}`),
        'onlyBuiltDependencies:',
        ...lines(NEEDS_ITS_SCRIPT, (name) => `- ${name}`),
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
