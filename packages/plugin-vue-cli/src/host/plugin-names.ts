import type { Manifest } from '@tool/shared-utils'

const PREFIX = /^(?:@vue\/|(?:@[\w.~-]+\/)?vue-)cli-plugin-/
const SCOPE = /^@[^/]+\//

/** The tool plugin that does the job of each official Vue CLI plugin, by short name. */
export const COUNTERPARTS: Readonly<Record<string, string>> = {
  babel: 'babel',
  typescript: 'typescript',
  eslint: 'eslint',
  pwa: 'pwa',
  router: 'router',
  vuex: 'store',
  'unit-jest': 'vitest',
  'unit-mocha': 'vitest',
  'e2e-cypress': 'playwright',
  'e2e-nightwatch': 'playwright',
  'e2e-webdriverio': 'playwright',
}

export const isPlugin = (id: string): boolean => PREFIX.test(id)

export const isOfficialPlugin = (id: string): boolean => id.startsWith('@vue/cli-plugin-')

export const toShortPluginId = (id: string): string => id.replace(PREFIX, '')

/** The package name that Vue CLI reads into a short name. */
export function resolvePluginId(name: string): string {
  if (isPlugin(name) || name === '@vue/cli-service') return name
  const scope = Object.hasOwn(COUNTERPARTS, name) ? '@vue/' : (SCOPE.exec(name)?.[0] ?? '')
  return `${scope}${scope === '@vue/' ? '' : 'vue-'}cli-plugin-${name.replace(SCOPE, '')}`
}

export const matchesPluginId = (name: string, id: string): boolean =>
  name === id || name.replace(SCOPE, '') === toShortPluginId(id)

export const allDependencies = (pkg: Manifest): Record<string, string> => ({
  ...pkg.devDependencies,
  ...pkg.dependencies,
  ...pkg.optionalDependencies,
})

/**
 * Every plugin that a project has in Vue CLI's terms. An official one counts when the project has
 * what it would have brought. `hasOwn` tells of tool's plugins.
 */
export function listVuePlugins(pkg: Manifest, hasOwn: (name: string) => boolean): string[] {
  const packages = allDependencies(pkg)
  const official = {
    babel: hasOwn('babel') || '@vue/babel-preset-app' in packages,
    typescript: hasOwn('typescript'),
    eslint: hasOwn('eslint'),
    pwa: hasOwn('pwa'),
    router: hasOwn('router') || 'vue-router' in packages,
    vuex: 'vuex' in packages,
  }
  const present = Object.entries(official).filter(([, has]) => has)
  const listed = Object.keys(packages).filter(isPlugin)
  return [...new Set([...present.map(([name]) => resolvePluginId(name)), ...listed])]
}
