import { lowest, replaceNodeSass, startsBelow } from '@tool/compat/generator'
import { names, type Adoption } from './open-adoption.ts'
import { BUILT_IN, DISCONTINUED, STALE_PEERS, UPGRADES } from './replacements.ts'

/** The oldest versions that the service and its engines can work with. */
const OLDEST: Record<string, string> = {
  webpack: '5.113',
  'webpack-dev-server': '5.2.7',
  'webpack-dev-middleware': '7',
  'webpack-sources': '3',
  'webpack-chain': '6.5',
  'enhanced-resolve': '5',
  'schema-utils': '4',
  'terser-webpack-plugin': '5',
  tapable: '2',
  watchpack: '2',
  acorn: '8',
  ajv: '8',
  'ajv-keywords': '5',
  browserslist: '4.26',
  postcss: '8',
  ws: '8',
  'http-proxy-middleware': '2',
}

/** An exact or tilde pin cannot grow into what is needed, and a caret cannot leave its major. */
function blocks(range: string, oldest: string): boolean {
  if (range.startsWith('>')) return false
  return startsBelow(range, range.startsWith('^') ? oldest.replace(/\..*/, '') : oldest)
}

/** Removes the project-wide pins that would hold the new toolchain back. */
export function dropOverrides({ pkg, declared, rangeOf, write, warn }: Adoption): void {
  const tables = {
    resolutions: pkg.resolutions,
    overrides: pkg.overrides,
    'pnpm.overrides': (pkg.pnpm as { overrides?: unknown } | undefined)?.overrides,
  }
  for (const [field, table] of Object.entries(tables)) {
    for (const [key, range] of Object.entries((table ?? {}) as Record<string, unknown>)) {
      if (typeof range !== 'string') continue
      const name = key.replace(/^\*\*\//, '')
      const hasChanged = rangeOf(name) !== declared[name] && !range.startsWith('$')
      const isGone = range.startsWith('$') && rangeOf(range.slice(1)) === undefined
      const isOld = Object.hasOwn(OLDEST, name) && blocks(range, OLDEST[name] ?? '0')
      // npm refuses an override that differs from a direct dependency's range.
      const clashes = hasChanged && (declared[name] !== undefined || field === 'overrides')
      if (!isOld && !isGone && !clashes) continue
      const change = { [key]: null }
      write(field === 'pnpm.overrides' ? { pnpm: { overrides: change } } : { [field]: change })
      warn(`Removed ${key}@${range} from "${field}": the new toolchain cannot work with that pin.`)
    }
  }
}

/** Makes sure that the project has a compiler for its components. */
export function alignVue({ declared, set, add, info }: Adoption): void {
  if (startsBelow(declared.vue, '2.7')) {
    add('@vue/compiler-sfc', '^2.7.16', 'it reads the components of Vue 2.6')
  }
  if (lowest(declared.vue)?.[0] !== 3 || !startsBelow(declared.vue, '3.2.13')) return
  // The other two refuse to work beside another version of Vue.
  for (const name of ['vue', '@vue/compiler-sfc', '@vue/server-renderer']) {
    if (declared[name]) set(name, '^3.2.13')
  }
  info(`Raised vue from ${declared.vue} to ^3.2.13, which compiles its own components.`)
}

const CARRIED = /^(babel|typescript|eslint|pwa|router|vuex|unit-jest|unit-mocha|e2e-.+)$/

/** Removes the official packages, and records them for the service plugin. */
export function removeVueCli(adoption: Adoption): void {
  const { plugins, cliVersion, set, add, info, warn } = adoption
  const packages = ['@vue/cli-service', ...plugins.map((name) => `@vue/cli-plugin-${name}`)]
  for (const name of packages) set(name, null)
  adoption.write({ vueCli: { version: cliVersion, plugins } })
  info(`Removed ${packages.join(', ')}.`)

  for (const name of plugins.filter((name) => !CARRIED.test(name))) {
    warn(`@vue/cli-plugin-${name} has no counterpart, so what it did is gone.`)
  }
  if (cliVersion < 4) warn(`Vue CLI ${cliVersion} is taken as version 4. Check the built app.`)

  const injects = names(adoption.config, 'InjectManifest')
  if (plugins.includes('pwa') && !(injects && cliVersion < 5)) {
    add('workbox-webpack-plugin', '^7.3.0', 'it writes the service worker')
  }
  if (plugins.includes('typescript')) {
    add('@types/webpack-env', '^1.18.0')
    const first = startsBelow(adoption.declared.typescript, '5') ? 'install typescript@5 and ' : ''
    warn(`Builds no longer check types. To bring the check back, ${first}run: tool add typescript`)
  }
}

function replaceCompilers(adoption: Adoption): void {
  const { declared, rangeOf, set, info } = adoption
  replaceNodeSass(adoption)
  if (declared.fibers) {
    set('fibers', null)
    info('Removed fibers, which crashes Node 16 and later.')
  }
  const minimums = [
    ['less', '3.5', '^3.13.1'],
    ['stylus', '0.54.8', '^0.54.8'],
  ] as const
  for (const [name, oldest, range] of minimums) {
    const loader = `${name}-loader`
    if (rangeOf(loader) === declared[loader] || !startsBelow(declared[name], oldest)) continue
    set(name, range)
    info(`Raised ${name} from ${declared[name]} to ${range}, for ${loader}.`)
  }
}

function removeBuiltIn({ declared, set, info }: Adoption): void {
  const builtIn = Object.entries(BUILT_IN)
    .filter(([name, oldest]) => (oldest ? startsBelow(declared[name], oldest) : declared[name]))
    .map(([name]) => name)
    // Its own command line needs a webpack.
    .filter((name) => name !== 'webpack' || !declared['webpack-cli'])
  for (const name of builtIn) set(name, null)
  if (builtIn.length > 0) info(`Removed ${builtIn.join(', ')}: the toolchain has its own.`)
}

/** npm would install webpack 4 for a package that has it as a peer, or refuse to install. */
function releasePeers({ packageManager, rangeOf, write }: Adoption, name: string): void {
  if (packageManager !== 'npm') return
  const peers = ['webpack', ...(name.includes('html') ? ['html-webpack-plugin'] : [])]
  const ranges = peers.map((peer) => [peer, rangeOf(peer) ? `$${peer}` : '^5.0.0'] as const)
  write({ overrides: { [name]: Object.fromEntries(ranges) } })
}

/** Upgrades or removes the loaders and plugins that cannot run any more. */
export function replacePackages(adoption: Adoption): void {
  const { declared, config, set, info, warn } = adoption
  const isUsed = (name: string): boolean =>
    names(config, name) || [...adoption.sources().values()].some((text) => names(text, name))

  removeBuiltIn(adoption)
  for (const [name, { oldest, range, check }] of Object.entries(UPGRADES)) {
    if (!startsBelow(adoption.rangeOf(name), oldest)) continue
    set(name, range)
    const text = `Raised ${name} from ${declared[name]} to ${range}, for webpack 5`
    if (check && isUsed(name)) warn(`${text}. Check its use: ${check}.`)
    else info(`${text}.`)
  }
  for (const [name, advice] of Object.entries(DISCONTINUED)) {
    if (!declared[name]) continue
    if (isUsed(name)) {
      releasePeers(adoption, name)
      warn(`${name} was made for webpack 4: take it out of the config. ${advice}.`)
    } else {
      set(name, null)
      info(`Removed ${name}, which was made for webpack 4 and is not in the config.`)
    }
  }
  for (const name of STALE_PEERS.filter((name) => declared[name])) releasePeers(adoption, name)
  replaceCompilers(adoption)
}
