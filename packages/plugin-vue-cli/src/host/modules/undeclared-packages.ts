import fs from 'node:fs'
import path from 'node:path'
import { packageOf } from '@tool/internal/imports'
import { findGuestEntry, manifestIn, resolveFrom } from './require-guest.ts'

const REQUEST = /\brequire(?:\.resolve)?\(\s*(['"`])([^'"`$\n]+)\1/g

const requestsIn = (source: string): string[] =>
  [...source.matchAll(REQUEST)].map(([, , request = '']) => request)

/** The code of some entries of a plugin, and of its files that they require. */
export function guestSources(dir: string, entries: string[]): string[] {
  const files = new Set(entries.flatMap((entry) => findGuestEntry(dir, entry) ?? []))
  const sources: string[] = []
  for (const file of files) {
    const source = fs.readFileSync(file, 'utf8')
    sources.push(source)
    for (const request of requestsIn(source)) {
      const next = request.startsWith('.') && resolveFrom(path.dirname(file), request)
      if (next && /\.c?js$/.test(next)) files.add(next)
    }
  }
  return sources
}

/** What a Vue CLI install had at the top of node_modules, and we have no stand-in for. */
const VUE_CLI_PACKAGES: Readonly<Record<string, string>> = {
  '@babel/core': '^7.12.16',
  address: '^1.1.2',
  autoprefixer: '^10.2.4',
  'body-parser': '^1.20.0',
  browserslist: '^4.16.3',
  chokidar: '^3.5.3',
  debug: '^4.1.1',
  deepmerge: '^4.2.2',
  dotenv: '^10.0.0',
  'dotenv-expand': '^5.1.0',
  express: '^4.17.3',
  'fs-extra': '^9.1.0',
  glob: '^7.1.3',
  globby: '^11.0.2',
  'hash-sum': '^2.0.0',
  inquirer: '^8.0.0',
  'js-yaml': '^4.0.0',
  'loader-utils': '^1.4.2',
  lodash: '^4.17.21',
  'lodash.defaultsdeep': '^4.6.1',
  minimatch: '^3.0.4',
  minimist: '^1.2.5',
  mkdirp: '^0.5.6',
  'node-fetch': '^2.6.7',
  open: '^8.0.2',
  ora: '^5.3.0',
  portfinder: '^1.0.26',
  postcss: '^8.2.6',
  rimraf: '^3.0.2',
  'strip-ansi': '^6.0.0',
  'webpack-bundle-analyzer': '^4.4.0',
  'webpack-chain': '^6.5.1',
  'webpack-merge': '^5.7.3',
  'webpack-sources': '^3.2.3',
  'webpack-virtual-modules': '^0.4.2',
}

/** The packages of Vue CLI that some entries of a plugin require without declaring them. */
export function undeclaredPackages(dir: string, entries: string[]): Record<string, string> {
  const { dependencies } = manifestIn(dir)
  const required = guestSources(dir, entries).flatMap(requestsIn).map(packageOf)
  const isUndeclared = (name: string): boolean => required.includes(name) && !dependencies?.[name]
  return Object.fromEntries(Object.entries(VUE_CLI_PACKAGES).filter(([name]) => isUndeclared(name)))
}
