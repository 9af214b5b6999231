import type { Chain } from '@tool/service'
import { findPackageDir, readManifest } from '@tool/shared-utils'
import type { ListedGuest } from './list-guests.ts'

/** Lets the engine find the loaders that plugins name and depend on, where nothing hoists them. */
export function resolvePluginLoaders(config: Chain, guests: readonly ListedGuest[]): void {
  const aliases = config.resolveLoader.alias
  for (const { dir, root } of guests.filter((guest) => guest.dir !== guest.root)) {
    for (const name of Object.keys(readManifest(dir)?.dependencies ?? {})) {
      const own = !aliases.has(name) && !findPackageDir(name, root) && findPackageDir(name, dir)
      if (own) aliases.set(name, own)
    }
  }
}
