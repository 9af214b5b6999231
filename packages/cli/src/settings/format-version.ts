import { ToolError } from '@tool/shared-utils'

/** The format of the settings file and of presets, which each keep it as `version`. */
export const FORMAT_VERSION = 1

/** A file without a version is in the first format. */
export const isKnownFormat = (version: unknown): boolean =>
  version === undefined || version === FORMAT_VERSION

/** Refuses what a later CLI wrote, before any of it is read the wrong way. */
export function assertFormat(version: unknown, source: string, hint: string): void {
  if (typeof version !== 'number' || version <= FORMAT_VERSION) return
  const message = `${source} is in format ${version}, which is newer than this tool understands.`
  throw new ToolError(message, { code: 'NEWER_FORMAT', hint })
}
