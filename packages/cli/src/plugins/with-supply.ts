import type { Context } from '../context.ts'
import type { Packages } from '../package-managers/packages.ts'
import { readPacks } from './packs.ts'
import type { Supply } from './plugin-source.ts'
import { createStaging } from './staging.ts'

/** Runs `work` with the places that plugins come from, and removes what was fetched afterwards. */
export async function withSupply<T>(
  context: Context,
  root: string,
  packages: Packages,
  work: (supply: Supply) => Promise<T>,
): Promise<T> {
  const packs = readPacks(context.packsDir)
  const staging = createStaging({ root, packs, packages })
  try {
    return await work({ root, packs, packages, staging, fetched: new Map() })
  } finally {
    staging.dispose()
  }
}
