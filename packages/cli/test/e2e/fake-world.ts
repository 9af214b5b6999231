import fs from 'node:fs'
import path from 'node:path'
import { expect, onTestFinished } from 'vitest'
import tested from '../../src/system/package-managers/tested-versions.json' with { type: 'json' }
import { isolatedOn, startFakeRegistry } from '../../../e2e/harness/fake-registry.js'
import { useManager } from '../../../e2e/harness/managers.js'
import { useRuntime } from '../../../e2e/harness/runtimes.js'
import { createSandbox } from '../../../e2e/harness/sandbox.js'

const DAY = 86_400_000
/** After the tested set, and old enough for the day that pnpm and Yarn wait by default. */
export const SINCE_THE_SET = new Date(Date.parse(tested.date) + DAY / 2).toISOString()
export const daysAgo = (count) => new Date(Date.now() - count * DAY).toISOString()

export const testedVersion = (name) => tested.versions[name].at(-1)
export const nextPatch = (version) => version.replace(/\d+$/, (patch) => Number(patch) + 1)

export const GENERATOR = {
  'generator.js':
    "module.exports = (api) => api.tree.write('made.txt', require('./package.json').version)",
}

function managerIn(sandbox, name, registry) {
  const [, manager, version] = /^(npm|pnpm) ([\d.]+)$/.exec(name) ?? []
  if (manager) return useRuntime(sandbox, { node: version > 10 ? 26 : 20, manager, version })
  const { command, env } = useManager(sandbox, name)
  const berry = {
    YARN_NPM_REGISTRY_SERVER: registry.url.replace(/\/$/, ''),
    YARN_UNSAFE_HTTP_WHITELIST: '127.0.0.1',
    YARN_GLOBAL_FOLDER: sandbox.at('caches/berry'),
    YARN_REGISTRY: undefined,
    YARN_CACHE_FOLDER: undefined,
  }
  return {
    command,
    env: { ...env, ...(name === 'Yarn 4' ? berry : { YARN_REGISTRY: registry.url }) },
  }
}

/**
 * A real package manager, such as `pnpm 12` or `Yarn 1`, and a registry that has an empty package
 * for each tested version. The project is `app`.
 */
export async function fakeWorld(name) {
  const [sandbox, registry] = [createSandbox(), await startFakeRegistry()]
  onTestFinished(() => {
    registry.close()
    sandbox.remove()
  })
  for (const [id, versions] of Object.entries(tested.versions)) {
    for (const version of versions) registry.publish(id, version)
  }
  const { command, env: own } = managerIn(sandbox, name, registry)
  const env = { ...isolatedOn(registry.url, sandbox.at('caches')), ...own }
  const tool = (args, cwd = 'app') => sandbox.tool(args, { cwd: sandbox.at(cwd), env })
  async function ok(args, cwd) {
    const result = await tool(args, cwd)
    expect(result.exitCode, result.all).toBe(0)
    return result
  }
  return {
    sandbox,
    registry,
    command,
    env,
    tool,
    ok,
    create: (features, flags = [], dir = 'app') =>
      ok(['create', dir, '--features', features, '-m', command, '--no-git', ...flags], '.'),
    manage: (args, cwd = 'app') => sandbox.run(command, args, { cwd: sandbox.at(cwd), env }),
    /** The version that Node finds when each package of `chain` imports the next. */
    installed(chain, from = 'app') {
      let dir = sandbox.at(from)
      for (const id of chain.split(' > ')) {
        while (!fs.existsSync(path.join(dir, 'node_modules', id))) {
          if (dir === sandbox.dir) return undefined
          dir = path.dirname(dir)
        }
        dir = fs.realpathSync(path.join(dir, 'node_modules', id))
      }
      return sandbox.readJson(path.join(dir, 'package.json')).version
    },
  }
}
