import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { installPnpm } from '../../../scripts/setup/pinned-pnpm.js'
import { configuredRegistry } from './sandbox.js'

const installed = (name) =>
  fs.realpathSync(path.dirname(createRequire(import.meta.url).resolve(`${name}/package.json`)))

/** Bun's install script is not run, so its binary is still in the package for this platform. */
function findBun() {
  const scope = path.join(installed('bun'), '../@oven')
  return path.join(scope, fs.readdirSync(scope).sort()[0], 'bin/bun')
}

// Yarn does not follow npm's choice of registry by itself.
const MANAGERS = {
  npm: () => ({ command: 'npm' }),
  pnpm: () => ({ command: 'pnpm', file: path.join(installPnpm(), '../pnpm/bin/pnpm.cjs') }),
  'Yarn 1': (sandbox) => ({
    command: 'yarn',
    file: path.join(installed('yarn'), 'bin/yarn.js'),
    env: { YARN_REGISTRY: configuredRegistry(), YARN_CACHE_FOLDER: sandbox.at('yarn-cache') },
  }),
  'Yarn 4': () => ({
    command: 'yarn',
    file: path.join(installed('@yarnpkg/cli-dist'), 'bin/yarn.js'),
    env: {
      YARN_NPM_REGISTRY_SERVER: configuredRegistry().replace(/\/$/, ''),
      YARN_UNSAFE_HTTP_WHITELIST: new URL(configuredRegistry()).hostname,
      YARN_ENABLE_TELEMETRY: 'false',
    },
  }),
  Bun: () => ({ command: 'bun', file: findBun(), env: { DO_NOT_TRACK: '1' } }),
}

/** A package manager's command, and the environment in which it is found. */
export function useManager(sandbox, name) {
  const { command, file, env } = MANAGERS[name](sandbox)
  const bin = sandbox.at('managers', name)
  if (file && !fs.existsSync(bin)) {
    const launcher = /\.c?js$/.test(file) ? 'node ' : ''
    sandbox.write(path.join(bin, command), `#!/bin/sh\nexec ${launcher}"${file}" "$@"\n`)
    fs.chmodSync(path.join(bin, command), 0o755)
  }
  return { command, env: { ...env, PATH: `${bin}${path.delimiter}${sandbox.env.PATH}` } }
}
