import os from 'node:os'
import path from 'node:path'
import { isRecord, readJsonObject } from '@tool/shared-utils'

/** A preset that `vue create` has saved in ~/.vuerc. */
export function findSavedPreset(name: string, env: NodeJS.ProcessEnv): unknown {
  const home = (process.platform === 'win32' ? env.USERPROFILE : env.HOME) || os.homedir()
  const presets = readJsonObject(env.VUE_CLI_CONFIG_PATH || path.join(home, '.vuerc'))?.presets
  if (!isRecord(presets) || !Object.hasOwn(presets, name)) return undefined
  // The version marks it as Vue CLI's, whatever else it holds.
  return { vueVersion: '2', ...(presets[name] as object) }
}
