import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { execaSync } from 'execa'
import { checkout, userEnv } from './sandbox.js'

// Node 20 is the oldest release that `engines` allows.
const VERSIONS = {
  node: { 20: '20.19.0', 22: '22.24.0', 24: '24.24.0', 26: '26.15.1' },
  npm: { 10: '10.9.11', '11.10': '11.10.0', 11: '11.21.3', 12: '12.2.3' },
  pnpm: { 10: '10.34.10', 11: '11.29.1', 12: '12.29.0' },
}

const PLATFORM = `${process.platform}-${process.arch}`
const NODE_PACKAGE = PLATFORM === 'darwin-arm64' ? `node-bin-${PLATFORM}` : `node-${PLATFORM}`

const npm = (args, cwd) => execaSync('npm', args, { cwd, env: userEnv(), extendEnv: false }).stdout

/** Installs a package into the checkout's cache, and returns the `node_modules` that holds it. */
function installOnce(name, version) {
  const home = path.join(checkout, '.cache/runtimes', `${name}@${version}`)
  if (!fs.existsSync(home)) {
    fs.mkdirSync(path.dirname(home), { recursive: true })
    // Each test worker installs into a folder of its own, and the first to finish renames it.
    const partial = fs.mkdtempSync(`${home}-partial-`)
    try {
      fs.writeFileSync(path.join(partial, 'package.json'), '{ "private": true }\n')
      npm(['install', '--ignore-scripts', '--no-audit', `${name}@${version}`], partial)
      fs.renameSync(partial, home)
    } catch (error) {
      if (!fs.existsSync(home)) throw error
    } finally {
      fs.rmSync(partial, { recursive: true, force: true })
    }
  }
  return path.join(home, 'node_modules')
}

function pinned(program, major) {
  const version = VERSIONS[program]?.[major]
  if (!version) throw new Error(`No version of ${program} ${major} is pinned in runtimes.js`)
  return version
}

/** The path of the pinned Node of a major version. */
export function installNode(major) {
  return path.join(installOnce(NODE_PACKAGE, pinned('node', major)), NODE_PACKAGE, 'bin/node')
}

/** The files behind a package manager's commands, by command. */
function installManager(manager, major) {
  const modules = installOnce(manager, pinned(manager, major))
  if (manager === 'npm') {
    return { npm: path.join(modules, '.bin/npm'), npx: path.join(modules, '.bin/npx') }
  }
  // From version 12 pnpm is a native program, which its install script would link.
  return { pnpm: path.join(modules, major >= 12 ? `@pnpm/exe.${PLATFORM}/pnpm` : '.bin/pnpm') }
}

/**
 * A pinned Node and package manager, each named by its major version. Returns the manager's
 * command, the path of Node, and the environment in which both are found.
 */
export function useRuntime(sandbox, { node: nodeMajor, manager, version }) {
  const node = installNode(nodeMajor)
  const bin = sandbox.at('runtimes', `node-${nodeMajor}-${manager}-${version}`)
  if (!fs.existsSync(bin)) {
    const commands = { node, ...installManager(manager, version) }
    fs.mkdirSync(bin, { recursive: true })
    for (const [name, file] of Object.entries(commands)) fs.symlinkSync(file, path.join(bin, name))
  }
  const env = {
    PATH: `${bin}${path.delimiter}${sandbox.env.PATH}`,
    // npm looks for this machine's settings beside the Node that runs it.
    npm_config_globalconfig: npm(['config', 'get', 'globalconfig'], os.tmpdir()),
  }
  return { command: manager, node, env }
}
