import type { Chain } from '@tool/service'
import { findPackageDir, readManifest } from '@tool/shared-utils'
import type { ListedGuest } from './list-guests.ts'

// Vue CLI brought these. They only made webpack 4 faster.
const IDLE = ['cache-loader', 'thread-loader']

function dropIdleLoaders(config: Chain): void {
  for (const rule of config.module.rules.values()) {
    for (const { uses } of [rule, ...rule.oneOfs.values()]) {
      for (const [name, use] of Object.entries(uses.entries() ?? {})) {
        if (IDLE.includes(use.get('loader') as string)) uses.delete(name)
      }
    }
  }
}

/** Lets the engine find the loaders that plugins name and depend on, where nothing hoists them. */
export function fitLoaders(config: Chain, guests: readonly ListedGuest[]): void {
  dropIdleLoaders(config)
  const aliases = config.resolveLoader.alias
  for (const { dir, root } of guests.filter((guest) => guest.dir !== guest.root)) {
    for (const name of Object.keys(readManifest(dir)?.dependencies ?? {})) {
      const own = !aliases.has(name) && !findPackageDir(name, root) && findPackageDir(name, dir)
      if (own) aliases.set(name, own)
    }
  }
}
