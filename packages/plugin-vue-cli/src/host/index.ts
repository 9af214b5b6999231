import type { PluginHost } from '@tool/generator-api'
import { convertPreset, findSavedPreset } from '../preset/convert-preset.ts'
import { loadGuest } from './generator/load-guest.ts'
import { undeclaredPackages } from './modules/undeclared-packages.ts'
import { resolveFrom } from './modules/require-guest.ts'
import { isOfficialPlugin } from './plugin-names.ts'

/** Runs the generators, prompts and migrators of Vue CLI plugins, and reads Vue CLI presets. */
const host: PluginHost = {
  needs({ id, dir, root }) {
    if (!dir || isOfficialPlugin(id)) return []
    return Object.entries(undeclaredPackages(dir, ['generator', 'prompts', 'migrator']))
      .filter(([name]) => !resolveFrom(dir, name) && !resolveFrom(root, name))
      .map(([name, range]) => `${name}@${range}`)
  },
  load: loadGuest,
  convertPreset,
  findPreset: findSavedPreset,
}

export default host
