import fs from 'node:fs'
import path from 'node:path'

import type { ToolError } from '@tool/shared-utils'
import { findPluginEntry, isInside, realPath } from '@tool/shared-utils'
import type { Context } from '../context.ts'
import { usageError } from '../errors/usage-error.ts'
import { confirmRemoteCode } from '../git/confirm-remote-code.ts'
import type { Checkout } from '../git/with-checkout.ts'
import { parsePluginSpec } from '../plugins/plugin-spec.ts'
import { readBounded } from '../settings/bounded-json.ts'
import { askHosts } from './ask-hosts.ts'
import { presetDependencies } from './preset-dependencies.ts'
import { parsePreset, type PresetHosts, type ReadPreset } from './preset.ts'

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
export async function admitRemotePreset(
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
