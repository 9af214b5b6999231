import { findPluginId, ToolError } from '@tool/shared-utils'
import satisfies from 'semver/functions/satisfies.js'
import type { ConfigTransform, GeneratorAPI, RootOptions } from './types.ts'

export const SERVICE_ID = '@tool/service'

/** What all generators of one pass see of the project. */
export interface Environment {
  root: string
  cliVersion: string
  rootOptions: RootOptions
  /** The service and every plugin, with its version where that is known. */
  versions: ReadonlyMap<string, string | undefined>
  /** Grows as plugins add to it. */
  transforms: Map<string, ConfigTransform>
}

export const inRange = (version: string | undefined, range: string): boolean =>
  version !== undefined && satisfies(version, range, { includePrerelease: true })

function assertVersion(name: string, version: string | undefined, wanted: string | number): void {
  const range = typeof wanted === 'number' ? `^${wanted}.0.0-0` : wanted
  if (inRange(version, range)) return
  throw new ToolError(`This plugin needs ${name} ${range}, but found ${version ?? 'none'}.`, {
    code: 'VERSION_MISMATCH',
    hint: `Install a version of ${name} in that range, or another version of the plugin.`,
  })
}

type VersionMembers = Pick<
  GeneratorAPI,
  'cliVersion' | 'cliServiceVersion' | 'assertCliVersion' | 'assertCliServiceVersion' | 'hasPlugin'
>

export function versionMembers({ cliVersion, versions }: Environment): VersionMembers {
  const cliServiceVersion = versions.get(SERVICE_ID)
  return {
    cliVersion,
    cliServiceVersion,
    assertCliVersion: (range) => assertVersion('@tool/cli', cliVersion, range),
    assertCliServiceVersion: (range) => assertVersion(SERVICE_ID, cliServiceVersion, range),
    hasPlugin(name, range) {
      const id = findPluginId(name, [...versions.keys()])
      return id !== undefined && (range === undefined || inRange(versions.get(id), range))
    },
  }
}
