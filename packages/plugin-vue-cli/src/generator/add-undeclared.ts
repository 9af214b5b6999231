import path from 'node:path'
import { packageOf } from '@tool/internal/imports'
import { undeclaredPackages } from '../host/modules/undeclared-packages.ts'
import { isOfficialPlugin, isPlugin } from '../host/plugin-names.ts'
import { names, readConfig, requestsOf, type Adoption } from './open-adoption.ts'

/** Adds what the installed plugins of a project got from Vue CLI without declaring it. */
export function addPackagesForPlugins({ api, declared, add }: Adoption): void {
  for (const id of Object.keys(declared).filter((id) => isPlugin(id) && !isOfficialPlugin(id))) {
    const undeclared = undeclaredPackages(path.join(api.resolve(), 'node_modules', id), ['main'])
    for (const [name, range] of Object.entries(undeclared)) add(name, range, `${id} requires it`)
  }
}

/** Loaders and plugins that came with Vue CLI, and that the service plugin has no stand-in for. */
const BUILD_PACKAGES: Record<string, string> = {
  'css-minimizer-webpack-plugin': '^3.4.1',
  'case-sensitive-paths-webpack-plugin': '^2.4.0',
  'webpack-bundle-analyzer': '^4.10.2',
  'workbox-webpack-plugin': '^7.3.0',
  'fork-ts-checker-webpack-plugin': '^6.5.3',
  'eslint-webpack-plugin': '^3.2.0',
  'babel-loader': '^8.4.1',
  'ts-loader': '^9.5.0',
}

/** Libraries that Vue CLI installed: one range, or those for versions 4 and 5. */
const LIBRARIES: Record<string, string | [string, string]> = {
  'webpack-merge': ['^4.2.2', '^5.10.0'],
  'webpack-chain': '^6.5.1',
  'webpack-sources': ['^1.4.3', '^3.2.3'],
  'loader-utils': '^1.4.2',
  autoprefixer: ['^9.8.8', '^10.4.0'],
  cssnano: ['^4.1.11', '^5.1.15'],
  postcss: ['^7.0.39', '^8.4.0'],
  'body-parser': '^1.20.0',
  express: '^4.21.0',
  'http-proxy-middleware': ['^0.19.2', '^2.0.9'],
  chokidar: '^3.6.0',
  chalk: ['^2.4.2', '^4.1.2'],
  glob: '^7.2.3',
  globby: ['^9.2.0', '^11.1.0'],
  'fs-extra': ['^7.0.1', '^9.1.0'],
  rimraf: ['^2.7.1', '^3.0.2'],
  mkdirp: '^0.5.6',
  dotenv: ['^8.6.0', '^10.0.0'],
  minimist: '^1.2.8',
  semver: ['^6.3.1', '^7.6.0'],
  address: '^1.2.2',
  portfinder: '^1.0.32',
  'js-yaml': '^3.14.1',
  lodash: '^4.17.21',
  qs: '^6.13.0',
  uuid: ['^3.4.0', '^8.3.2'],
  deepmerge: '^4.3.1',
  'whatwg-fetch': '^3.6.20',
  'core-js': '^3.38.0',
  'regenerator-runtime': '^0.13.11',
  '@babel/runtime': '^7.26.0',
  tslib: ['^1.14.1', '^2.8.0'],
}

const POSTCSS_FILES = ['postcss.config.js', '.postcssrc.js', '.postcssrc', '.postcssrc.json']

const REASON = 'the project uses it, and had it through Vue CLI'

/** `use('ts-loader')` only names a step of the chain, where `loader('ts-loader')` loads one. */
const loads = (config: string, name: string): boolean =>
  names(config.replace(/\.(use|uses\s*\.\w+|before|after)\(\s*['"`][\w-]+['"`]\s*\)/g, ''), name)

/** Declares what the project used through Vue CLI. */
export function addUndeclared(adoption: Adoption): void {
  const { api, pkg, config, cliVersion, add } = adoption
  const pick = (ranges: string | [string, string]): string =>
    typeof ranges === 'string' ? ranges : ranges[cliVersion < 5 ? 0 : 1]
  const postcss = readConfig(api.tree, POSTCSS_FILES, pkg.postcss)
  const mocks = api.tree.list('mock').filter((file) => file.endsWith('.js'))
  const texts = [config, postcss, readConfig(api.tree, mocks), ...adoption.sources().values()]
  const requests = texts.flatMap(requestsOf)
  const imported = new Set(requests.flatMap((request) => request.split('!').map(packageOf)))

  for (const [name, ranges] of Object.entries(BUILD_PACKAGES)) {
    if (imported.has(name) || loads(config, name)) add(name, pick(ranges), REASON)
  }
  // Its transformers need the real loader, though the config only taps it.
  if (config.includes('getCustomTransformers')) add('ts-loader', '^9.5.0', REASON)
  if (adoption.rangeOf('ts-loader')) add('typescript', '~5.9.0')

  for (const name of ['autoprefixer', 'cssnano']) {
    if (postcss.includes(name)) imported.add(name)
  }
  const isOwnFolder = (name: string): boolean =>
    names(config, name) && api.tree.exists(`src/${name}`)
  for (const [name, ranges] of Object.entries(LIBRARIES)) {
    if (imported.has(name) && !isOwnFolder(name)) add(name, pick(ranges), REASON)
  }
  if (postcss !== '') add('postcss', '^8.4.0', 'it runs the PostCSS config')
  if (cliVersion < 5) add('node-libs-browser', '^2.2.1', "it has webpack 4's stand-ins for Node")
}
