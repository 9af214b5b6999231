import { ToolError } from '@tool/shared-utils'

/** The format of the settings file and of presets, which each keep it as `version`. */
export const FORMAT_VERSION = 1

/** A file without a version is in the first format. */
export const isKnownFormat = (version: unknown): boolean =>
  version === undefined || version === FORMAT_VERSION

/** Refuses what a later CLI wrote, before any of it is read the wrong way. */
export function assertFormat(
  version: unknown,
  source: string,
  hint: string,
  known: number = FORMAT_VERSION,
): void {
  if (typeof version !== 'number' || version <= known) return
  const message = `${source} has format ${version}, and this version of tool reads up to ${known}.`
  throw new ToolError(message, { code: 'NEWER_FORMAT', hint })
}
