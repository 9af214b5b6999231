import { createRequire } from 'node:module'
import { ToolError } from '@tool/shared-utils'
import type * as Semver from 'semver'
import { standInFile } from './modules/require-guest.ts'

/** The release of Vue CLI that plugins are told of. */
export const VUE_CLI_VERSION = '5.0.9'

const LAST_RELEASES = ['3.12.1', '4.5.19', VUE_CLI_VERSION]

export function satisfies(version: string, range: string): boolean {
  const semver = createRequire(import.meta.url)(standInFile('semver')) as typeof Semver
  return semver.satisfies(version, range, { includePrerelease: true })
}

/** Accepts any release whose plugin API we offer, which includes all of version 4's. */
export function assertVueCliVersion(wanted: string | number): void {
  const range = typeof wanted === 'number' ? `^${wanted}.0.0-0` : wanted
  if (LAST_RELEASES.some((version) => satisfies(version, range))) return
  throw new ToolError(`This plugin needs Vue CLI ${range}.`, {
    code: 'VERSION_MISMATCH',
    hint: 'Choose a version of the plugin that works with Vue CLI 3, 4 or 5.',
  })
}
