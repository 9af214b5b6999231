import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { ancestors, isRecord, messageOf, parseJson, readBytes, ToolError } from '@tool/shared-utils'
import type { PackageManager } from '@tool/shared-utils'
import maxSatisfying from 'semver/ranges/max-satisfying.js'
import type { Context } from '../context.ts'
import { printable } from '../format-text.ts'
import { beforeAsAge, dialectOf, isBerry, npmBefore, type Extras } from './dialects.ts'
import { findWorkspace, readPnpmWorkspace } from './find-workspace.ts'
import type { InstallPolicy } from './install-policy.ts'
import { installTested } from './install-tested.ts'
import { settingsFiles } from './project-settings.ts'
import { runManager, type RunOptions } from './run-manager.ts'
import { withScratchProject } from './scratch-project.ts'
import { installSkippingScripts } from './skipped-scripts.ts'
import type { ManifestChange } from './tested-set.ts'

/** The newest version that an install would accept, from what a manager printed of a package. */
function newestAllowed(name: string, printed: string, policy: InstallPolicy): string {
  // Yarn 1 wraps the answer in `data`, and reports a missing package with exit code 0.
  const answer = printed.trim() ? parseJson(printed, `The answer about ${name}`) : undefined
  const info: unknown = isRecord(answer) ? (answer.data ?? answer) : [answer].flat().at(-1)
  if (!isRecord(info) || typeof info.version !== 'string') {
    throw new ToolError(`The registry has no package named ${name}.`, {
      code: 'PACKAGE_MANAGER_FAILED',
      hint: 'Check the name, your registry and your token for it.',
    })
  }
  const { publishedBefore = Infinity, isExempt } = policy
  const times = isRecord(info.time) ? info.time : {}
  const isAllowed = (version: string): boolean =>
    !(Date.parse(String(times[version])) > publishedBefore) || isExempt(name, version)
  if (isAllowed(info.version)) return info.version
  const versions = [info.versions ?? []].flat().map(String)
  const older = maxSatisfying(versions.filter(isAllowed), `<${info.version}`)
  if (older) return older
  throw new ToolError(`Every version of ${name} is newer than your release age setting allows.`, {
    code: 'PACKAGE_MANAGER_FAILED',
    hint: "Wait, or exempt the package in your package manager's setting.",
  })
}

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
  /** Gives what official plugins bring its tested version. Without it, the newest is taken. */
  tested?: ManifestChange
  /** Replaces a file of the project. Default: a plain write. */
  write?: (file: string, content: Buffer) => void
}

/** A package manager. All registry traffic goes through it, so the user's own config applies. */
export interface Packages {
  manager: PackageManager
  /** Its major version. It is 0 for npm, which is not asked. */
  major: number
  /** Brings node_modules and the lockfile in line with package.json. */
  install: (root: string, options?: InstallOptions) => Promise<void>
  /** The user's settings on versions. Asking early saves an install the wait. */
  policy: () => Promise<InstallPolicy>
  /** Installs packages into a scratch project's node_modules, without their scripts or peers. */
  add: (dir: string, specs: readonly string[]) => Promise<void>
  /** Whether `pack` is of use. Only npm has a command for it, and only pnpm shares its settings. */
  canPack: () => Promise<boolean>
  /** Downloads the tarball of a registry package into the empty folder `dir`, and gives its path. */
  pack: (dir: string, spec: string) => Promise<string>
  /** The version that the registry tags as `latest`, or the newest before it that is old enough. */
  latest: (name: string) => Promise<string>
  /** The names of the files that an install may write beside package.json. */
  lockfiles: () => string[]
  /** The manager's settings for a new project, as text by path. */
  settingsFiles: () => Record<string, string>
}

const SETTINGS_FILES = ['.npmrc', 'pnpm-workspace.yaml', '.yarnrc.yml', 'bunfig.toml']

function assertUrl(flag: string, url: string | undefined): void {
  if (url === undefined || (/^(https?|socks5?):\/\//.test(url) && URL.canParse(url))) return
  throw new ToolError(`${flag} needs a URL, not "${printable(url)}".`, {
    code: 'BAD_URL',
    hint: 'Start it with https:// or http://.',
    usage: true,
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
  const isYarn1 = manager === 'yarn' && !isBerry(manager, version)
  const env = {
    ...dialect.env,
    ...(registry && dialect.registryEnv(registry)),
    ...(proxy && dialect.proxyEnv(proxy)),
  }
  const policies = new Map<string, Promise<InstallPolicy>>()
  function policy(): Promise<InstallPolicy> {
    // A generator may write settings between two looks.
    const key = SETTINGS_FILES.map((name) => readBytes(path.join(root, name))).join('\0')
    const read = (dir: string): Promise<InstallPolicy> => {
      const run = (args: string[]) => runManager(context, manager, args, { cwd: dir, env })
      return Promise.resolve(dialect.readPolicy({ dir, version, env: context.env, run }))
    }
    const known = policies.get(key) ?? withScratchProject(manager, root, read)
    policies.set(key, known)
    return known
  }

  async function install(cwd: string, options: InstallOptions = {}): Promise<void> {
    const { onSpawn, legacyPeers, tested } = options
    const { write = (file, content) => fs.writeFileSync(path.join(cwd, file), content) } = options
    const top = findWorkspace(cwd) ?? cwd
    // From a member's folder, Yarn 1 looks for that member's tarballs in the wrong place.
    const from = isYarn1 ? top : cwd
    const run = (extras: Extras, title = `Installing dependencies with ${manager}`) => {
      const args = [...dialect.install, ...(legacyPeers ? ['--legacy-peer-deps'] : [])]
      const settings = { onSpawn, cwd: from, env: { ...env, ...extras.env }, title }
      const start = (flags: string[]) => runManager(context, manager, [...args, ...flags], settings)
      return start(extras.flags).catch((error: unknown) => {
        if (!/--(before|min-release-age) cannot be provided/.test(messageOf(error))) throw error
        return start(extras.flags.map(beforeAsAge))
      })
    }
    const place = { root: cwd, top, logger: context.logger, write, policy }
    const install = () => installSkippingScripts({ ...place, install: (flags) => run({ flags }) })
    if (!tested) return void (await install())

    async function resolve(time: number): Promise<void> {
      const spareDir = fs.mkdtempSync(path.join(os.tmpdir(), 'tool-resolve-'))
      try {
        await run(dialect.resolve(time, version, spareDir), 'Resolving the tested versions')
      } finally {
        fs.rmSync(spareDir, { recursive: true, force: true, maxRetries: 3 })
      }
    }
    const { before, lockfiles } = dialect
    const installBefore = before && ((time: number) => run(before(time)))
    const ways = { install, resolve, installBefore }
    // A pnpm workspace can give each member a lockfile of its own.
    const hasOwnLockfile =
      manager === 'pnpm' &&
      (readPnpmWorkspace(top)?.sharedWorkspaceLockfile === false ||
        fs.existsSync(path.join(cwd, 'pnpm-lock.yaml')))
    const lockPlace = { top: hasOwnLockfile ? cwd : top, lockfiles }
    await installTested({ ...place, ...ways, ...lockPlace, isYarn1, change: tested })
  }

  // Two runs of Yarn 1 at once damage its cache.
  let lastAdd: Promise<unknown> = Promise.resolve()
  return {
    manager,
    major: Number.parseInt(version),
    install,
    policy,
    async add(cwd, specs) {
      const run = (): Promise<string> =>
        runManager(context, manager, [...dialect.add, '--', ...specs], {
          cwd,
          env: { ...env, ...(isBerry(manager, version) && { YARN_NODE_LINKER: 'node-modules' }) },
          title: printable(`Fetching ${specs.join(', ')}`),
        })
      await (lastAdd = lastAdd.then(run, run))
    },
    canPack: async () => manager === 'npm' || (manager === 'pnpm' && !(await policy()).checksTrust),
    async pack(dir, spec) {
      // npm does not read pnpm's release age. If a date leaves no version, pnpm is asked instead.
      const rules = manager === 'npm' ? undefined : await policy()
      const time = rules?.isExempt(spec.replace(/(?<=.)@.*/, ''), '') ? 0 : rules?.publishedBefore
      const limit = time ? [npmBefore(time)] : []
      const args = ['pack', '--ignore-scripts', ...limit, '--pack-destination', dir, '--', spec]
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
      const printed = await (needsScratch ? withScratchProject(manager, root, ask) : ask(root))
      return newestAllowed(name, printed, await policy())
    },
    lockfiles: () => [...dialect.lockfiles],
    settingsFiles: () => settingsFiles(manager, version, root),
  }
}
