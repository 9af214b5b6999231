import { createRequire } from 'node:module'
import path from 'node:path'

/** The bundled stand-in for each package that plugins use without declaring it. */
export const STAND_INS: Readonly<Record<string, string>> = {
  '@vue/cli-shared-utils': 'cli-shared-utils',
  chalk: 'chalk',
  ejs: 'ejs',
  execa: 'execa',
  semver: 'semver',
}

export const ownFolder = (): string =>
  path.dirname(createRequire(import.meta.url).resolve('@tool/plugin-vue-cli/package.json'))

export const standInFile = (name: string): string =>
  path.join(ownFolder(), 'dist/stand-ins', `${name}.cjs`)
