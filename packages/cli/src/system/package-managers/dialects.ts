import type { PackageManager } from '@tool/shared-utils'
import gte from 'semver/functions/gte.js'
import {
  MINUTE,
  noPolicy,
  readBerryPolicy,
  readBunPolicy,
  readNpmPolicy,
  readPnpmPolicy,
} from './install-policy.ts'
import type { InstallPolicy, PolicySource } from './install-policy.ts'

/** What to add to an install's command line and environment. */
export interface Extras {
  flags: string[]
  env?: Record<string, string>
}

/** How to say the same thing to each package manager. */
export interface Dialect {
  /** Installs dev dependencies too, and updates a stale lockfile even on CI. */
  install: string[]
  /**
   * Makes an install write only the lockfile, and run no script. A manager that can do so takes
   * only versions that were published before `time`. `spareDir` is an empty folder.
   */
  resolve: (time: number, version: string, spareDir: string) => Extras
  /** Makes a whole install take only such versions, but for those that are locked. */
  before?: (time: number) => Extras
  readPolicy: (source: PolicySource) => InstallPolicy | Promise<InstallPolicy>
  /** Adds packages to a scratch folder, without their scripts or peers. */
  add: string[]
  /** Prints JSON that has the newest version of the package whose name follows. */
  latest: string[]
  lockfiles: string[]
  env?: Record<string, string>
  registryEnv: (url: string) => Record<string, string>
  proxyEnv: (url: string) => Record<string, string>
}

const npmSettings: Pick<Dialect, 'registryEnv' | 'proxyEnv'> = {
  registryEnv: (url) => ({ npm_config_registry: url }),
  proxyEnv: (url) => ({ npm_config_proxy: url, npm_config_https_proxy: url }),
}

const ageOf = (time: number, unit: number): string =>
  String(Math.max(0, Math.floor((Date.now() - time) / unit)))

export const npmBefore = (time: number): string => `--before=${new Date(time).toISOString()}`

/** The first versions of npm that have `min-release-age` refuse `--before` beside it. */
export const beforeAsAge = (flag: string): string =>
  flag.replace(/^--before=(.*)/, (_, date: string) => {
    return `--min-release-age=${(Date.now() - Date.parse(date)) / (24 * 60 * MINUTE)}`
  })

function resolveWithPnpm(time: number, version: string): Extras {
  const settings = [
    'strict-peer-dependencies=false',
    ...(gte(version, '10.16.0') ? [`minimum-release-age=${ageOf(time, MINUTE)}`] : []),
    // Otherwise pnpm would write exceptions into the user's settings, and refuse newer versions
    // that they have locked. The install that follows checks the lockfile by their own rules.
    ...(gte(version, '11.0.0') ? ['minimum-release-age-strict=true', 'trust-lockfile=true'] : []),
  ]
  return { flags: ['--lockfile-only', '--ignore-scripts', ...settings.map((x) => `--config.${x}`)] }
}

const DIALECTS: Record<PackageManager | 'berry', Dialect> = {
  npm: {
    ...npmSettings,
    install: ['install', '--include=dev', '--no-audit', '--no-fund'],
    resolve: (time) => ({ flags: ['--package-lock-only', '--ignore-scripts', npmBefore(time)] }),
    before: (time) => ({ flags: [npmBefore(time)] }),
    readPolicy: readNpmPolicy,
    add: ['install', '--ignore-scripts', '--legacy-peer-deps', '--no-audit', '--no-fund'],
    latest: ['view', '--json', '--'],
    lockfiles: ['npm-shrinkwrap.json', 'package-lock.json'],
    env: { npm_config_update_notifier: 'false' },
  },
  pnpm: {
    install: [
      'install',
      '--prod=false',
      '--no-frozen-lockfile',
      '--config.confirm-modules-purge=false',
    ],
    resolve: resolveWithPnpm,
    readPolicy: readPnpmPolicy,
    add: [
      'add',
      '--ignore-scripts',
      '--config.auto-install-peers=false',
      // Otherwise pnpm 10 looks up a missing peer all the same.
      '--config.dedupe-peer-dependents=false',
      '--config.ignore-workspace-root-check=true',
    ],
    latest: ['view', '--json'],
    lockfiles: ['pnpm-lock.yaml'],
    registryEnv: (url) => ({ npm_config_registry: url, pnpm_config_registry: url }),
    // From version 11, pnpm reads only its own variables.
    proxyEnv: (url) => ({
      ...npmSettings.proxyEnv(url),
      pnpm_config_proxy: url,
      pnpm_config_http_proxy: url,
      pnpm_config_https_proxy: url,
    }),
  },
  yarn: {
    ...npmSettings,
    install: ['install', '--production=false', '--non-interactive'],
    // Yarn 1 knows no dates, and cannot resolve without installing somewhere.
    resolve: (_time, _version, spareDir) => ({
      flags: ['--ignore-scripts', '--no-bin-links', '--modules-folder', spareDir],
    }),
    readPolicy: () => noPolicy,
    add: ['add', '--ignore-scripts', '--non-interactive'],
    latest: ['info', '--json'],
    lockfiles: ['yarn.lock'],
    registryEnv: (url) => ({ npm_config_registry: url, YARN_REGISTRY: url }),
  },
  berry: {
    install: ['install'],
    resolve: (time, version) => ({
      flags: [gte(version, '3.0.0') ? '--mode=update-lockfile' : '--skip-builds'],
      env: gte(version, '4.10.0') ? { YARN_NPM_MINIMAL_AGE_GATE: ageOf(time, MINUTE) } : undefined,
    }),
    readPolicy: readBerryPolicy,
    add: ['add', '--mode=skip-build'],
    latest: ['npm', 'info', '--json', '--fields=version,versions,time'],
    lockfiles: ['yarn.lock'],
    env: { YARN_ENABLE_IMMUTABLE_INSTALLS: 'false' },
    registryEnv: (url) => ({
      YARN_NPM_REGISTRY_SERVER: url,
      // Yarn refuses plain HTTP unless the host is listed, and the user has named this one.
      ...(url.startsWith('http:') && { YARN_UNSAFE_HTTP_WHITELIST: new URL(url).hostname }),
    }),
    proxyEnv: (url) => ({ YARN_HTTP_PROXY: url, YARN_HTTPS_PROXY: url }),
  },
  bun: {
    install: ['install'],
    resolve: (time, version) => ({
      flags: [
        ...['--lockfile-only', '--ignore-scripts'],
        ...(gte(version, '1.3.0') ? [`--minimum-release-age=${ageOf(time, 1000)}`] : []),
      ],
    }),
    readPolicy: readBunPolicy,
    add: ['add', '--ignore-scripts', '--omit=peer'],
    latest: ['pm', 'view', '--json'],
    lockfiles: ['bun.lock', 'bun.lockb'],
    registryEnv: (url) => ({ npm_config_registry: url, BUN_CONFIG_REGISTRY: url }),
    proxyEnv: (url) => ({ HTTP_PROXY: url, HTTPS_PROXY: url }),
  },
}

/** True for Yarn 2 and later, which share little but the name with Yarn 1. */
export function isBerry(manager: PackageManager, version: string): boolean {
  return manager === 'yarn' && Number.parseInt(version) >= 2
}

export function dialectOf(manager: PackageManager, version: string): Dialect {
  return DIALECTS[isBerry(manager, version) ? 'berry' : manager]
}
