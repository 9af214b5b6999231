import { applyEnv, standardEnvFiles } from '../../core/env/load-env-files.ts'
import { CLIENT_PREFIX } from '../../core/env/expand-variables.ts'

type Values = Record<string, string | undefined>

/**
 * For an ejected config: reads a mode's env files into `process.env`. Returns the variables that
 * client code may see, also as source code for DefinePlugin.
 */
export function loadEnv(
  root: string,
  mode: string,
  isServing: boolean,
): { env: Values; quotedEnv: Values } {
  const defaultMode = isServing ? 'development' : 'production'
  applyEnv({ root, mode, defaultMode, names: standardEnvFiles(mode), files: new Set() })
  const entries = Object.entries(process.env)
    .filter(([name]) => name.startsWith(CLIENT_PREFIX) || name === 'NODE_ENV')
    .sort()
  return {
    env: Object.fromEntries(entries),
    quotedEnv: Object.fromEntries(entries.map(([name, value]) => [name, JSON.stringify(value)])),
  }
}
