import type { Guest, GuestEntries, PluginHost } from '@tool/generator-api'
import {
  blamePlugin,
  findPluginEntry,
  hostOf,
  importPluginModule,
  readManifest,
  ToolError,
  toShortId,
} from '@tool/shared-utils'
import { fetchPlugin } from './fetch-plugin.ts'
import { installedSource, type PluginSource, type Supply } from './plugin-source.ts'
import { parsePluginSpec } from './plugin-spec.ts'

const hostsOf = new WeakMap<Supply, Map<string, Promise<PluginHost>>>()

async function importHost(supply: Supply, id: string): Promise<PluginHost> {
  const { root } = supply
  const { dir, version } =
    installedSource(supply, readManifest(root) ?? {}, id) ??
    (await fetchPlugin(supply, parsePluginSpec(id, root)))
  const file = findPluginEntry(dir, 'host')
  if (file) return (await importPluginModule(id, file)).value as PluginHost
  throw new ToolError(`${id} ${version} cannot host other packages.`, {
    code: 'VERSION_MISMATCH',
    hint: `Run: tool upgrade ${toShortId(id)}`,
  })
}

/** The `host` entry of a plugin: the project's copy, or else the one that it would get. */
export function loadHost(supply: Supply, id: string): Promise<PluginHost> {
  const hosts = hostsOf.get(supply) ?? new Map<string, Promise<PluginHost>>()
  const host = hosts.get(id) ?? importHost(supply, id)
  hostsOf.set(supply, hosts.set(id, host))
  return host
}

/** Has a host load a guest, once the packages that the guest needs are at hand. */
export async function loadGuest(
  supply: Supply,
  hostId: string,
  { id, dir }: Pick<Guest, 'id' | 'dir'>,
): Promise<GuestEntries> {
  const host = await loadHost(supply, hostId)
  const guest: Guest = { id, dir, root: supply.root }
  const needs = host.needs(guest)
  if (needs.length > 0) {
    guest.supplied = supply.staging.project()
    await supply.packages.add(guest.supplied, needs)
  }
  try {
    return host.load(guest)
  } catch (error) {
    throw blamePlugin(id, error)
  }
}

/** Makes a package that was written for another tool ready to run. Any other stays as it is. */
export async function withHost(supply: Supply, source: PluginSource): Promise<PluginSource> {
  const host = hostOf(source.id)
  return host ? { ...source, hosted: await loadGuest(supply, host, source) } : source
}
