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
import { installedSource, type PluginSource, type Fetcher } from './plugin-source.ts'
import { parsePluginSpec } from './plugin-spec.ts'

const hostsOf = new WeakMap<Fetcher, Map<string, Promise<PluginHost>>>()

async function importHost(fetcher: Fetcher, id: string): Promise<PluginHost> {
  const { root } = fetcher
  const { dir, version } =
    installedSource(fetcher, readManifest(root) ?? {}, id) ??
    (await fetchPlugin(fetcher, parsePluginSpec(id, root)))
  const file = findPluginEntry(dir, 'host')
  if (file) return (await importPluginModule(id, file)).value as PluginHost
  throw new ToolError(`${id} ${version} cannot host other packages.`, {
    code: 'VERSION_MISMATCH',
    hint: `Run: tool upgrade ${toShortId(id)}`,
  })
}

/** The `host` entry of a plugin: the project's copy, or else the one that it would get. */
export function loadHost(fetcher: Fetcher, id: string): Promise<PluginHost> {
  const hosts = hostsOf.get(fetcher) ?? new Map<string, Promise<PluginHost>>()
  const host = hosts.get(id) ?? importHost(fetcher, id)
  hostsOf.set(fetcher, hosts.set(id, host))
  return host
}

/** Has a host load a guest, once the packages that the guest needs are at hand. */
export async function loadGuest(
  fetcher: Fetcher,
  hostId: string,
  { id, dir }: Pick<Guest, 'id' | 'dir'>,
): Promise<GuestEntries> {
  const host = await loadHost(fetcher, hostId)
  const guest: Guest = { id, dir, root: fetcher.root }
  const needs = host.needs(guest)
  if (needs.length > 0) {
    guest.supplied = fetcher.staging.project()
    await fetcher.packages.add(guest.supplied, needs)
  }
  try {
    return host.load(guest)
  } catch (error) {
    throw blamePlugin(id, error)
  }
}

/** Makes a package that was written for another tool ready to run. Any other stays as it is. */
export async function withHost(fetcher: Fetcher, source: PluginSource): Promise<PluginSource> {
  const host = hostOf(source.id)
  return host ? { ...source, hosted: await loadGuest(fetcher, host, source) } : source
}
