import type { PluginHost } from '@tool/generator-api'
import { codeOf, HOST_PLUGIN_IDS, hostOf } from '@tool/shared-utils'
import type { Context } from '../context.ts'
import { createPackages, type PackagesOptions } from '../package-managers/packages.ts'
import { loadHost } from '../plugins/with-host.ts'
import { withSupply } from '../plugins/with-supply.ts'
import type { Preset, PresetHosts } from './preset.ts'

type Route = Pick<PackagesOptions, 'registry' | 'proxy'>

async function loadHosts(context: Context, { registry, proxy }: Route): Promise<PresetHosts> {
  const packages = await createPackages(context, { manager: 'npm', registry, proxy })
  return withSupply(context, context.cwd, packages, async (supply) => {
    const hosts = new Map<string, PluginHost>()
    for (const id of HOST_PLUGIN_IDS) hosts.set(id, await loadHost(supply, id))
    return hosts
  })
}

/**
 * Reads a preset. If it is none of ours, or names a package of another tool, it is read again with
 * the plugins that host other tools. Only then are they fetched.
 */
export async function askHosts<Read extends { preset: Preset } | { remote: unknown }>(
  context: Context,
  route: Route,
  read: (hosts?: PresetHosts) => Read,
): Promise<Read> {
  let first: Read
  try {
    first = read()
  } catch (error) {
    if (!['BAD_PRESET', 'PRESET_NOT_FOUND'].includes(codeOf(error) ?? '')) throw error
    const explain = (failure: unknown): never => {
      throw codeOf(failure) === 'CANCELLED' ? failure : error
    }
    return read(await loadHosts(context, route).catch(explain))
  }
  const names = 'preset' in first ? Object.keys(first.preset.plugins) : []
  return names.some(hostOf) ? read(await loadHosts(context, route)) : first
}
