import { ToolError, type Manifest } from '@tool/shared-utils'
import satisfies from 'semver/functions/satisfies.js'
import gtr from 'semver/ranges/gtr.js'
import validRange from 'semver/ranges/valid.js'
import { serviceVersion } from '../own-files.ts'

function checkRange(id: string, label: string, range: string): void {
  if (satisfies(serviceVersion, range, { includePrerelease: true })) return
  const message = `${label} needs @tool/service ${range}, and the project has ${serviceVersion}.`
  throw new ToolError(message, {
    code: 'VERSION_MISMATCH',
    plugin: id,
    hint: gtr(serviceVersion, range)
      ? `Upgrade the plugin to a version for @tool/service ${serviceVersion}, or remove it.`
      : `Run "tool upgrade service", or install a version of the plugin for ${serviceVersion}.`,
  })
}

/** `api.assertVersion`. A number stands for that major version. */
export function assertVersion(id: string, wanted: string | number): void {
  const range = typeof wanted === 'number' ? `^${wanted}.0.0-0` : wanted
  if (validRange(range)) return checkRange(id, id, range)
  throw new ToolError(`assertVersion got "${wanted}", which is not a version range.`, {
    code: 'BAD_PLUGIN',
    hint: 'Give it a major version, or a range such as "^1.2.0".',
  })
}

/** Checked here because only npm enforces peer ranges. A spec such as `workspace:^` passes. */
export function checkPeerRange(id: string, { version, peerDependencies }: Manifest): void {
  const range = peerDependencies?.['@tool/service']
  if (range && validRange(range)) checkRange(id, version ? `${id} ${version}` : id, range)
}
