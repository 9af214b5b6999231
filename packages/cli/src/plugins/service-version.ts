import { SERVICE_ID } from '@tool/generator-api/internal'
import { findPackageDir, readManifest, ToolError, toShortId } from '@tool/shared-utils'
import type { Manifest } from '@tool/shared-utils'
import satisfies from 'semver/functions/satisfies.js'
import valid from 'semver/functions/valid.js'
import gtr from 'semver/ranges/gtr.js'
import minVersion from 'semver/ranges/min-version.js'
import validRange from 'semver/ranges/valid.js'
import { CLI_VERSION } from '../system/cli-version.ts'
import { specIn } from '../system/dependency-specs.ts'
import { packPathOf } from './packs.ts'
import type { PluginSource } from './plugin-source.ts'

/** The newest major version of the service whose projects this CLI can change. */
export const SERVICE_MAJOR = 1

type Package = Pick<PluginSource, 'id' | 'version' | 'manifest'>

/** The version that is installed, or else the lowest that package.json allows. */
export function projectServiceVersion(root: string, manifest: Manifest): string | undefined {
  const spec = specIn(manifest, SERVICE_ID)
  if (spec === undefined) return undefined
  const dir = findPackageDir(SERVICE_ID, root)
  if (dir) return readManifest(dir)?.version
  // A pack has its version in its name.
  const packed = /-(\d+\.\d+\.\d+)\b/.exec(packPathOf(spec) ?? '')?.[1]
  return packed ?? (validRange(spec) ? minVersion(spec)?.version : undefined)
}

/** Refuses a service that a later CLI was made for. */
export function assertKnownService(version: string | undefined): void {
  if (version === undefined || !(Number.parseInt(version) > SERVICE_MAJOR)) return
  throw new ToolError(
    `${SERVICE_ID} ${version} is too new for tool ${CLI_VERSION}, which works with ${SERVICE_ID} ${SERVICE_MAJOR}.x.`,
    { code: 'VERSION_MISMATCH', hint: 'Update tool, then run the command again.' },
  )
}

function assertFits({ id, version, manifest }: Package, service: string, has: string): void {
  const range = manifest.peerDependencies?.[SERVICE_ID]
  const options = { includePrerelease: true }
  if (!range || !validRange(range) || !valid(service) || satisfies(service, range, options)) return
  const name = toShortId(id)
  const hint = gtr(service, range, options)
    ? `Use a newer version of ${name}. "tool upgrade --all" moves the service and its plugins together.`
    : `Run "tool upgrade service" first, or choose an older version: ${name}@<version>`
  throw new ToolError(
    `${id} ${version} needs ${SERVICE_ID} ${range}, and the project ${has} ${service}.`,
    { code: 'VERSION_MISMATCH', hint },
  )
}

/** Refuses plugins whose peer range excludes the service: the one in `packages`, or else `present`. */
export function assertVersionsFit(packages: readonly Package[], present?: string): void {
  const arriving = packages.find(({ id }) => id === SERVICE_ID)?.version
  assertKnownService(arriving)
  const service = arriving ?? present
  if (service === undefined) return
  for (const plugin of packages) assertFits(plugin, service, arriving ? 'would have' : 'has')
}
