import { createRequire } from 'node:module'
import type * as Semver from 'semver'
import { standInFile } from './modules/stand-in-file.ts'
import { refusal } from './refusal.ts'

const LAST_RELEASES: Record<number, string> = { 3: '3.12.1', 4: '4.5.19', 5: '5.0.9' }

/** The release of Vue CLI that plugins are told of. */
export const vueCliVersion = (major = 5): string => LAST_RELEASES[major] ?? `${major}.0.0`

export function satisfies(version: string, range: string): boolean {
  const semver = createRequire(import.meta.url)(standInFile('semver')) as typeof Semver
  return semver.satisfies(version, range, { includePrerelease: true })
}

/** Passes for any release whose plugin API is offered, as a plugin for version 4 finds all of it. */
export function assertVueCliVersion(wanted: string | number): void {
  const range = typeof wanted === 'number' ? `^${wanted}.0.0-0` : wanted
  if (Object.values(LAST_RELEASES).some((version) => satisfies(version, range))) return
  throw refusal(
    `This plugin needs Vue CLI ${range}.`,
    'Choose a version of the plugin that works with Vue CLI 3, 4 or 5.',
    'VERSION_MISMATCH',
  )
}
