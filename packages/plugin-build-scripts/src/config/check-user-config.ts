import path from 'node:path'
import { inspect } from 'node:util'
import { mergeValues } from '@tool/compat'
import type { PluginAPI } from '@tool/service'
import { didYouMean, ToolError } from '@tool/shared-utils'
import { callPlugin } from '../host/call-plugin.ts'
import type { Host, Registration } from '../host/types.ts'

const OWN_KEYS = ['plugins', 'modeConfig', 'customWebpack']

/** The service's keys that mean the same in a build config. */
const APP_KEYS = ['entry', 'outputDir', 'publicPath', 'alias', 'sourceMap', 'devServer']

const hasType = (value: unknown, type: string): boolean =>
  type === 'array'
    ? Array.isArray(value)
    : type === 'object'
      ? Object(value) === value
      : typeof value === type

async function isValid({ validation, owner }: Registration, value: unknown): Promise<unknown> {
  if (typeof validation === 'function') return callPlugin(owner, () => validation(value))
  return !validation || validation.split('|').some((type) => hasType(value, type.trim()))
}

/** Validates each key. One that no plugin knows may still be a setting of the `app` task. */
export async function checkUserConfig(api: PluginAPI, host: Host): Promise<void> {
  const { userConfig, configFilePath: file } = host.context
  const registered = host.registrations.userConfig
  const appKeys = host.tasks.length === 0 ? APP_KEYS : []
  const where = file ? path.basename(file) : 'the build config'
  for (const [key, value] of Object.entries(userConfig)) {
    const registration = Object.hasOwn(registered, key) ? registered[key] : undefined
    if (registration) {
      if (await isValid(registration, value)) continue
      const { validation, owner } = registration
      const fault = typeof validation === 'string' ? `must be ${validation}, not` : 'cannot be'
      throw new ToolError(`"${key}" in ${where} ${fault} ${inspect(value)}.`, {
        code: 'BAD_CONFIG',
        file,
        hint: `See what ${owner} takes for it.`,
      })
    } else if (appKeys.includes(key)) {
      api.modifyUserConfig(key, mergeValues(api.projectOptions[key], value))
    } else if (!OWN_KEYS.includes(key)) {
      const known = [...Object.keys(registered), ...appKeys, ...OWN_KEYS]
      throw new ToolError(`No plugin registers the key "${key}" of ${where}.`, {
        code: 'BAD_CONFIG',
        file,
        hint: `${didYouMean(key, known)}Remove the key, or list the plugin that reads it.`,
      })
    }
  }
}
