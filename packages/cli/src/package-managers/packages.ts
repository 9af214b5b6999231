import fs from 'node:fs'
import path from 'node:path'
import { ancestors, isRecord, parseJson, ToolError, type PackageManager } from '@tool/shared-utils'
import type { Context } from '../context.ts'
import { printable } from '../terminal/printable.ts'
import { dialectOf, isBerry } from './dialects.ts'
import { runManager, type RunOptions } from './run-manager.ts'
import { withScratchProject } from './scratch-project.ts'
import { settingsFiles } from './settings-files.ts'

export interface PackagesOptions {
  manager: PackageManager
  /** The project, which need not exist yet. It may pin a version of the manager. Default: `cwd`. */
  root?: string
  /** For this run only. No config file is changed. */
  registry?: string
  proxy?: string
}

export interface InstallOptions extends Pick<RunOptions, 'onSpawn'> {
  /** npm accepts peer ranges that contradict each other, as the other managers always do. */
  legacyPeers?: boolean
}

/** A package manager. All registry traffic goes through it, so the user's own config applies. */
export interface Packages {
  manager: PackageManager
  /** Brings node_modules and the lockfile in line with package.json. */
  install: (root: string, options?: InstallOptions) => Promise<void>
  /** Installs packages into a scratch project's node_modules, without their scripts or peers. */
  add: (dir: string, specs: readonly string[]) => Promise<void>
  /** Whether `pack` is of use. Only npm has a command for it, and only pnpm shares its settings. */
  canPack: boolean
  /** Downloads the tarball of a registry package into the empty folder `dir`, and gives its path. */
  pack: (dir: string, spec: string) => Promise<string>
  /** The version that the registry tags as `latest`. */
  latest: (name: string) => Promise<string>
  /** The names of the files that an install may write beside package.json. */
  lockfiles: () => string[]
  /** The manager's settings for a new project, as text by path. */
  settingsFiles: () => Record<string, string>
}

function assertUrl(flag: string, url: string | undefined): void {
  if (url === undefined || (/^(https?|socks5?):\/\//.test(url) && URL.canParse(url))) return
  throw new ToolError(`${flag} needs a URL, not "${printable(url)}".`, {
    code: 'BAD_URL',
    hint: 'Start it with https:// or http://.',
    usage: true,
  })
}

function latestIn(printed: string, name: string): string {
  // Yarn 1 wraps the answer in `data`, and reports a missing package with exit code 0.
  const answer = printed.trim() ? parseJson(printed, `The answer about ${name}`) : undefined
  const info: unknown = isRecord(answer) ? (answer.data ?? answer) : [answer].flat().at(-1)
  if (isRecord(info) && typeof info.version === 'string') return info.version
  throw new ToolError(`The registry has no package named ${name}.`, {
    code: 'PACKAGE_MANAGER_FAILED',
    hint: 'Check the name, your registry and your token for it.',
  })
}

/** Fails at once if pnpm, Yarn or Bun is wanted but not installed. */
export async function createPackages(
  context: Context,
  { manager, root = context.cwd, registry, proxy }: PackagesOptions,
): Promise<Packages> {
  assertUrl('--registry', registry)
  assertUrl('--proxy', proxy)
  const cwd = ancestors(root).find((dir) => fs.existsSync(dir)) ?? context.cwd
  // Nothing depends on npm's version, and asking takes time.
  const printed =
    manager === 'npm' ? '' : await runManager(context, manager, ['--version'], { cwd })
  const version = /^\d+\.\d+\.\d+/m.exec(printed)?.[0] ?? '0.0.0'
  const dialect = dialectOf(manager, version)
  const env = {
    ...dialect.env,
    ...(registry && dialect.registryEnv(registry)),
    ...(proxy && dialect.proxyEnv(proxy)),
  }
  // Two runs of Yarn 1 at once damage its cache.
  let lastAdd: Promise<unknown> = Promise.resolve()
  return {
    manager,
    async install(cwd, { onSpawn, legacyPeers } = {}) {
      const title = `Installing dependencies with ${manager}`
      const args = [...dialect.install, ...(legacyPeers ? ['--legacy-peer-deps'] : [])]
      await runManager(context, manager, args, { onSpawn, cwd, env, title })
    },
    async add(cwd, specs) {
      const run = (): Promise<string> =>
        runManager(context, manager, [...dialect.add, '--', ...specs], {
          cwd,
          env: { ...env, ...(isBerry(manager, version) && { YARN_NODE_LINKER: 'node-modules' }) },
          title: printable(`Fetching ${specs.join(', ')}`),
        })
      await (lastAdd = lastAdd.then(run, run))
    },
    canPack: manager === 'npm' || manager === 'pnpm',
    async pack(dir, spec) {
      const args = ['pack', '--ignore-scripts', '--pack-destination', dir, '--', spec]
      await withScratchProject(manager, root, (cwd) =>
        runManager(context, 'npm', args, { cwd, env }),
      )
      return path.join(dir, fs.readdirSync(dir).find((file) => file.endsWith('.tgz')) ?? '')
    },
    async latest(name) {
      const ask = (cwd: string): Promise<string> =>
        runManager(context, manager, [...dialect.latest, name], { cwd, env })
      // pnpm hands this to npm, which misses a workspace's settings. Yarn and Bun need a project.
      const needsScratch = manager === 'pnpm' || !fs.existsSync(path.join(root, 'package.json'))
      return latestIn(
        await (needsScratch ? withScratchProject(manager, root, ask) : ask(root)),
        name,
      )
    },
    lockfiles: () => [...dialect.lockfiles],
    settingsFiles: () => settingsFiles(manager, version, root),
  }
}
