import { toToolError } from '@tool/shared-utils'
import type { Context } from '../context.ts'
import { readSettings } from '../settings/settings.ts'
import { findPreset } from './find-preset.ts'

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
