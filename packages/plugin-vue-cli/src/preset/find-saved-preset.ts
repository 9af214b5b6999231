import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { refusal } from '../host/refusal.ts'

/** A preset that `vue create` has saved in ~/.vuerc. */
export function findSavedPreset(name: string, env: NodeJS.ProcessEnv): unknown {
  const home = (process.platform === 'win32' ? env.USERPROFILE : env.HOME) || os.homedir()
  const file = env.VUE_CLI_CONFIG_PATH || path.join(home, '.vuerc')
  if (!fs.existsSync(file)) return undefined
  let saved: { presets?: Record<string, object> | null } | null
  try {
    saved = JSON.parse(fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, '')) as typeof saved
  } catch (error) {
    const message = `The preset "${name}" was looked for in ${file}: ${(error as Error).message}`
    throw refusal(message, 'Correct or delete that file.', 'BAD_PRESET')
  }
  const presets = saved?.presets ?? {}
  // The version marks it as Vue CLI's, whatever else it holds.
  return Object.hasOwn(presets, name) ? { vueVersion: '2', ...presets[name] } : undefined
}
