import { codeOf, HOST_PLUGIN_IDS, hostOf } from '@tool/shared-utils'
import type { Context } from '../context.ts'
import { createPackages } from '../package-managers/packages.ts'
import { readPacks } from '../plugins/packs.ts'
import { createStaging } from '../plugins/staging.ts'
import { loadHost } from '../plugins/with-host.ts'
import type { Preset, PresetHosts } from './preset.ts'

async function loadHosts(context: Context, registry?: string): Promise<PresetHosts> {
  const packs = readPacks(context.packsDir)
  const packages = await createPackages(context, { manager: 'npm', registry })
  const supply = { root: context.cwd, packs, packages, staging: createStaging(context.cwd, packs) }
  try {
    const hosts = []
    for (const id of HOST_PLUGIN_IDS) hosts.push([id, await loadHost(supply, id)] as const)
    return new Map(hosts)
  } finally {
    supply.staging.dispose()
  }
}

/**
 * Reads a preset. If it is none of ours, or names a package of another tool, it is read again with
 * the plugins that host other tools. Only then are they fetched.
 */
export async function askHosts<Read extends { preset: Preset } | object | undefined>(
  context: Context,
  { registry }: { registry?: string },
  read: (hosts?: PresetHosts) => Read | Promise<Read>,
): Promise<Read> {
  let first: Read
  try {
    first = await read()
  } catch (error) {
    if (!['BAD_PRESET', 'PRESET_NOT_FOUND'].includes(codeOf(error) ?? '')) throw error
    const explain = (failure: unknown): never => {
      throw codeOf(failure) === 'CANCELLED' ? failure : error
    }
    return read(await loadHosts(context, registry).catch(explain))
  }
  const names = first && 'preset' in first ? Object.keys(first.preset.plugins) : []
  return names.some(hostOf) ? read(await loadHosts(context, registry)) : first
}
