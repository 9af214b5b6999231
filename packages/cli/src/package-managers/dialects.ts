import type { PackageManager } from '@tool/shared-utils'

/** How to say the same thing to each package manager. */
export interface Dialect {
  /** Installs dev dependencies too, and updates a stale lockfile even on CI. */
  install: string[]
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

const DIALECTS: Record<PackageManager | 'berry', Dialect> = {
  npm: {
    ...npmSettings,
    install: ['install', '--include=dev', '--no-audit', '--no-fund'],
    add: ['install', '--ignore-scripts', '--legacy-peer-deps', '--no-audit', '--no-fund'],
    latest: ['view', '--json', '--'],
    lockfiles: ['package-lock.json', 'npm-shrinkwrap.json'],
    env: { npm_config_update_notifier: 'false' },
  },
  pnpm: {
    ...npmSettings,
    install: [
      'install',
      '--prod=false',
      '--no-frozen-lockfile',
      '--config.confirm-modules-purge=false',
    ],
    add: ['add', '--ignore-scripts', '--ignore-workspace', '--config.auto-install-peers=false'],
    latest: ['view', '--json'],
    lockfiles: ['pnpm-lock.yaml'],
    registryEnv: (url) => ({ npm_config_registry: url, pnpm_config_registry: url }),
  },
  yarn: {
    ...npmSettings,
    install: ['install', '--production=false', '--non-interactive'],
    add: ['add', '--ignore-scripts', '--non-interactive'],
    latest: ['info', '--json'],
    lockfiles: ['yarn.lock'],
    registryEnv: (url) => ({ npm_config_registry: url, YARN_REGISTRY: url }),
  },
  berry: {
    install: ['install'],
    add: ['add', '--mode=skip-build'],
    latest: ['npm', 'info', '--json', '--fields=version'],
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
