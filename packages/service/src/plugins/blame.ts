import { blamePlugin, isToolError } from '@tool/shared-utils'
import { userFileError } from '../config/user-file-error.ts'
import type { Owner } from './registry.ts'

/** Starts the id of each plugin that ships with the service. */
export const BUILT_IN = 'built-in:'

export const isBuiltIn = (owner: Owner): boolean =>
  'plugin' in owner && owner.plugin.startsWith(BUILT_IN)

/** Names the plugin or config file that an error came out of. */
export function blame(owner: Owner, error: unknown): unknown {
  if ('configFile' in owner) return userFileError(owner.configFile, error)
  const isBlamed = isToolError(error) && error.code === 'CONFIG_FAILED'
  return isBlamed || isBuiltIn(owner) ? error : blamePlugin(owner.plugin, error)
}

/** Awaits `call`, and blames its owner for a failure. */
export async function callAs<T>(owner: Owner, call: () => T | Promise<T>): Promise<T> {
  try {
    return await call()
  } catch (error) {
    throw blame(owner, error)
  }
}
