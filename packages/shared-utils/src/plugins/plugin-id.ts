import type { Manifest } from '../packages/manifest.ts'

const PLUGIN_HOSTS: Readonly<Record<string, RegExp>> = {
  '@tool/plugin-vue-cli': /^(?:@vue\/|(?:@[\w.~-]+\/)?vue-)cli-plugin-[\w.~-]+$/,
}

/** The official plugins that run packages written for another tool. */
export const HOST_PLUGIN_IDS: readonly string[] = Object.keys(PLUGIN_HOSTS)

/** The plugin that hosts a package, if the package is named after another tool's scheme. */
export function hostOf(name: string): string | undefined {
  return Object.entries(PLUGIN_HOSTS).find(([, names]) => names.test(name))?.[0]
}

const PLUGIN_ID = /^(?:@tool\/plugin-|(@[\w.~-]+\/)?tool-plugin-)([\w.~-]+)$/

/** True for `@tool/plugin-x`, `tool-plugin-x` and `@scope/tool-plugin-x`. */
export function isPluginId(name: string): boolean {
  return PLUGIN_ID.test(name)
}

/** True for a package in the `@tool` scope. */
export function isOfficial(name: string): boolean {
  return name.startsWith('@tool/')
}

/** `@tool/plugin-x` and `tool-plugin-x` give `x`; `@scope/tool-plugin-x` gives `@scope/x`. */
export function toShortId(id: string): string {
  const short = id.replace(PLUGIN_ID, '$1$2')
  // The short form of `tool-plugin-tool-plugin-x` would name another package.
  return expandPluginId(short).includes(id) ? short : id
}

/** The package names that a full or short name can stand for, the official one first. */
export function expandPluginId(name: string): string[] {
  if (isPluginId(name) || hostOf(name)) return [name]
  const [, scope, rest] = /^(@[^/]+)\/(.+)$/.exec(name) ?? []
  if (scope === '@tool') return [`@tool/plugin-${rest}`]
  return scope ? [`${scope}/tool-plugin-${rest}`] : [`@tool/plugin-${name}`, `tool-plugin-${name}`]
}

/** The one of `ids` that a full or short name means. */
export function findPluginId(name: string, ids: readonly string[]): string | undefined {
  return [name, ...expandPluginId(name)].find((id) => ids.includes(id))
}

/** The plugins among a project's dependencies: official ones first, each group by name. */
export function listPluginIds(manifest: Manifest): string[] {
  const { dependencies, devDependencies, optionalDependencies } = manifest
  const names = Object.keys({ ...dependencies, ...devDependencies, ...optionalDependencies })
  return names.filter(isPluginId).sort(comparePluginIds)
}

/** The order that plugins have when they declare none. It does not depend on the locale. */
export function comparePluginIds(a: string, b: string): number {
  const rank = (id: string): number => (isOfficial(id) ? 0 : 1)
  return rank(a) - rank(b) || Number(a > b) - Number(a < b)
}
