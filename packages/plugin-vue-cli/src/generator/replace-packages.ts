import type { Adoption } from './open-adoption.ts'
import { replaceNodeSass, startsBelow } from '@tool/compat/generator'
import { names } from './read-project.ts'
import { DISCONTINUED, STALE_PEERS, BUILT_IN, UPGRADES } from './replacements.ts'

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
