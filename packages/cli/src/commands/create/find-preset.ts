import fs from 'node:fs'
import path from 'node:path'
import { didYouMean, ToolError, toToolError } from '@tool/shared-utils'
import type { Context } from '../../system/context.ts'
import { printable } from '../../system/format-text.ts'
import { parseRemote, REMOTE_FORMS, type Remote } from '../../system/git/remote.ts'
import { readBounded, readSettings, type Settings } from '../../system/settings/settings.ts'
import { PRESET_FILE, readPresetFolder, type LoadedPreset } from './load-preset.ts'
import { parsePreset, toPreset, type Preset, type PresetHosts } from './preset.ts'

const withTooling = (framework: string): Preset => ({
  plugins: {
    [framework]: {},
    '@tool/plugin-typescript': {},
    '@tool/plugin-eslint': {},
    '@tool/plugin-rspack': {},
  },
})

export const DEFAULT_PRESET: Preset = withTooling('@tool/plugin-vue')

export const BUILT_IN_PRESETS: Record<string, Preset> = {
  default: DEFAULT_PRESET,
  react: withTooling('@tool/plugin-react'),
}

/** A preset on this machine, or the repository to fetch one from. */
export type PresetSource = LoadedPreset | { remote: Remote }

/** Reads a preset that has been found. It may be called again, with hosts. */
export type PresetReader = (hosts?: PresetHosts) => PresetSource

/** The built-in and saved presets by name. A saved one is checked only when it is used. */
export function listPresets(settings: Settings): Map<string, unknown> {
  const saved = Object.entries(settings.presets)
  return new Map([
    ...Object.entries(BUILT_IN_PRESETS),
    ...saved.filter(([name]) => !Object.hasOwn(BUILT_IN_PRESETS, name)),
  ])
}

export const namedPreset = (name: string, settings: Settings, hosts?: PresetHosts): Preset =>
  toPreset(listPresets(settings).get(name), `Preset "${name}" in ${settings.file}`, hosts)

/**
 * What `--preset` means. In order: a built-in or saved name, a file, a folder, a repository,
 * a name that another tool has saved.
 */
export function findPreset(
  name: string,
  settings: Settings,
  { cwd, env }: Pick<Context, 'cwd' | 'env'>,
): PresetReader {
  const names = [...listPresets(settings).keys()]
  if (names.includes(name)) return (hosts) => ({ preset: namedPreset(name, settings, hosts) })
  const local = path.resolve(cwd, name)
  if (name !== '' && fs.existsSync(local)) {
    if (!fs.statSync(local).isDirectory()) {
      // It may be a pipe, which can be read only once.
      const text = readBounded(local) ?? ''
      return (hosts) => ({ preset: parsePreset(text, local, hosts) })
    }
    const has = (file: string): boolean => fs.existsSync(path.join(local, file))
    const isBareRepository = has('HEAD') && !has(PRESET_FILE)
    if (!isBareRepository) return (hosts) => readPresetFolder(local, hosts)
  }
  // A mistyped "presets/team.json" must not be sent to GitHub.
  const remote = /^[^:]*\.json$/.test(name) ? undefined : parseRemote(name, cwd)
  if (remote) return () => ({ remote })
  return (hosts) => {
    for (const host of hosts?.values() ?? []) {
      const saved = host.findPreset(name, env)
      if (saved !== undefined) return { preset: toPreset(saved, `Preset "${name}"`, hosts) }
    }
    throw notFound(name, names)
  }
}

function notFound(name: string, names: readonly string[]): ToolError {
  return new ToolError(`There is no preset, file or folder named "${printable(name)}".`, {
    code: 'PRESET_NOT_FOUND',
    hint:
      `${didYouMean(name, names)}Use one of: ${names.join(', ')}. ` +
      `Or give a JSON file, a folder, ${REMOTE_FORMS}.`,
    usage: true,
  })
}

/** Why `create` would refuse this preset, if it would. Nothing is fetched or run. */
export function findPresetProblem(
  context: Pick<Context, 'cwd' | 'env'>,
  name: string,
): string | undefined {
  try {
    findPreset(name, readSettings(context), context)()
    return undefined
  } catch (error) {
    const { message, hint = '' } = toToolError(error)
    return `${message} ${hint}`.trim()
  }
}
