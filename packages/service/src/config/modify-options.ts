import { isRecord } from '@tool/shared-utils'
import type { ProjectOptions } from '../types/options.ts'

function withValue(parent: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value
  const record = isRecord(parent) ? parent : {}
  return { ...record, [key]: withValue(record[key], rest, value) }
}

/** Changes the options in place, since every plugin holds the same object. */
export function modifyOptions(
  options: ProjectOptions,
  change: string | string[] | ((options: ProjectOptions) => Partial<ProjectOptions> | void),
  value: unknown,
): void {
  const how = typeof change === 'string' ? change.split('.') : change
  const changed = Array.isArray(how) ? withValue(options, how, value) : how(options)
  if (isRecord(changed)) Object.assign(options, changed)
}
