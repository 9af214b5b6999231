import type { Adoption } from './open-adoption.ts'

const FOLDER = '.vue-cli'

interface StandIn {
  /** What each file exports, as source code. */
  exports: Record<string, string>
  /** The project's packages that those files require. */
  peers: string[]
  /** Who asks for the package. */
  reason: string
}

/**
 * Gives an old package's name to a few lines in the project, for configs that other programs read.
 * The real package would bring all of Vue CLI back as its peer.
 */
export function addStandIn(adoption: Adoption, name: string, standIn: StandIn): void {
  const { api, cliVersion, set, info } = adoption
  const dir = `${FOLDER}/${name.replace('@vue/', '')}`
  const manifest = {
    name,
    version: cliVersion < 5 ? '4.5.19' : '5.0.9',
    description: `Stands in for the package of this name, because ${standIn.reason}`,
    private: true,
    peerDependencies: Object.fromEntries(standIn.peers.map((peer) => [peer, '*'])),
    peerDependenciesMeta: Object.fromEntries(
      standIn.peers.map((peer) => [peer, { optional: true }]),
    ),
  }
  api.tree.write(`${dir}/package.json`, `${JSON.stringify(manifest, null, 2)}\n`)
  for (const [file, value] of Object.entries(standIn.exports)) {
    api.tree.write(`${dir}/${file}`, `module.exports = ${value}\n`)
  }
  set(name, `file:${dir}`)
  info(`${dir} stands in for ${name}, because ${standIn.reason}. Commit it.`)
}
