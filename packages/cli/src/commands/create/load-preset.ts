import fs from 'node:fs'
import path from 'node:path'
import type { PluginHost } from '@tool/generator-api'
import {
  codeOf,
  findPackageDir,
  findPluginEntry,
  HOST_PLUGIN_IDS,
  hostOf,
  isInside,
  isRecord,
  readManifest,
  realPath,
} from '@tool/shared-utils'
import type { ToolError } from '@tool/shared-utils'
import { loadHost } from '../../plugins/hosted-plugins.ts'
import { withFetcher, type Fetcher } from '../../plugins/plugin-source.ts'
import { parsePluginSpec } from '../../plugins/plugin-spec.ts'
import type { Context } from '../../system/context.ts'
import { usageError } from '../../system/errors.ts'
import { confirmRemoteCode, type Checkout } from '../../system/git/with-checkout.ts'
import { createPackages } from '../../system/package-managers/package-manager.ts'
import type { PackagesOptions } from '../../system/package-managers/package-manager.ts'
import { readBounded } from '../../system/settings/settings.ts'
import { parsePreset, type Preset, type PresetHosts, type ReadPreset } from './preset.ts'

type Route = Pick<PackagesOptions, 'registry' | 'proxy'>

async function loadHosts(context: Context, { registry, proxy }: Route): Promise<PresetHosts> {
  const packages = await createPackages(context, { manager: 'npm', registry, proxy })
  return withFetcher(context, context.cwd, packages, async (fetcher) => {
    const hosts = new Map<string, PluginHost>()
    for (const id of HOST_PLUGIN_IDS) hosts.set(id, await loadHost(fetcher, id))
    return hosts
  })
}

/**
 * Reads a preset. A preset that was written for another tool, or names that tool's plugins, is
 * converted by a host plugin. The host is fetched only in that case.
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

/** The packages that a preset's own package.json asks for. */
function presetDependencies(dir: string): [name: string, spec: string][] {
  const { dependencies } = readManifest(dir) ?? {}
  return Object.entries(isRecord(dependencies) ? dependencies : {}).map(([name, spec]) => [
    name,
    String(spec),
  ])
}

/**
 * A folder in which a preset's code can import its dependencies: its own if they are installed,
 * else a copy inside a scratch project.
 */
export async function withDependencies(fetcher: Fetcher, dir: string): Promise<string> {
  const dependencies = presetDependencies(dir)
  if (dependencies.every(([name]) => findPackageDir(name, dir))) return dir
  const requests = dependencies.map(([name, spec]) => {
    const local = fetcher.packs?.get(name)?.file ?? /^(?:file:|link:|(?=\.))(.+)/.exec(spec)?.[1]
    return `${name}@${local ? `file:${path.resolve(dir, local)}` : spec}`
  })
  const project = fetcher.staging.project()
  await fetcher.packages.add(project, requests)
  const copy = path.join(project, 'preset')
  const filter = (file: string): boolean => !/^(\.git|node_modules)$/.test(path.relative(dir, file))
  fs.cpSync(dir, copy, { recursive: true, verbatimSymlinks: true, filter })
  return copy
}

export const PRESET_FILE = 'preset.json'

/** A preset that is ready for use. */
export interface LoadedPreset {
  preset: ReadPreset
  /** The folder of its own generator and prompts, if it has either. */
  codeDir?: string
}

const badPreset = (message: string, hint: string): ToolError =>
  usageError(message, hint, 'BAD_PRESET')

const codeIn = (dir: string): string[] =>
  (['generator', 'prompts'] as const).filter((entry) => findPluginEntry(dir, entry))

/** Reads a preset's folder, and runs none of its code. Paths of plugins start at the folder. */
export function readPresetFolder(
  dir: string,
  hosts?: PresetHosts,
  source: string = dir,
): LoadedPreset {
  const file = path.join(dir, PRESET_FILE)
  if (!fs.existsSync(file)) {
    const hint = 'Add one at its top. The smallest is: {"plugins": {}}'
    throw badPreset(`${source} has no ${PRESET_FILE}.`, hint)
  }
  const preset = parsePreset(readBounded(file) ?? '', `${source}/${PRESET_FILE}`, hosts)
  const plugins = Object.entries(preset.plugins).map(([name, plugin]) => {
    const spec = parsePluginSpec(name, dir, plugin.version)
    return [spec.kind === 'path' ? spec.path : name, plugin] as const
  })
  return {
    preset: { ...preset, plugins: Object.fromEntries(plugins) },
    codeDir: codeIn(dir).length > 0 ? dir : undefined,
  }
}

/** Reads a fetched preset and gets consent. Its plugins count as code, like its generator. */
export async function confirmRemotePreset(
  context: Context,
  checkout: Checkout,
  options: { yes?: boolean; registry?: string; proxy?: string },
): Promise<LoadedPreset> {
  const { dir, source } = checkout
  for (const name of [PRESET_FILE, 'package.json']) {
    if (isInside(dir, realPath(path.join(dir, name)))) continue
    throw badPreset(`${name} of ${source} links out of the repository.`, 'Commit the file itself.')
  }
  const loaded = await askHosts(context, options, (hosts) => readPresetFolder(dir, hosts, source))
  const plugins = Object.entries(loaded.preset.plugins)
  const local = plugins.find(([name]) => path.isAbsolute(name))
  if (local) {
    throw badPreset(
      `${source} names the plugin ${path.basename(local[0])} by a path, which the project could not install from.`,
      'In a remote preset, name a plugin by its package name or git URL.',
    )
  }
  const runs = [
    ...plugins.map(([name, { version }]) => `plugin ${name}${version ? `@${version}` : ''}`),
    ...codeIn(dir).map((entry) => `its own ${entry}`),
    ...(loaded.codeDir ? presetDependencies(dir) : []).map((pair) => `package ${pair.join('@')}`),
  ]
  await confirmRemoteCode(context, checkout, { kind: 'preset', runs, yes: options.yes })
  return loaded
}
