import { SERVICE_ID } from '@tool/generator-api/internal'
import { isOfficial } from '@tool/shared-utils'
import validRange from 'semver/ranges/valid.js'
import { fetchPlugin } from '../plugins/fetch-plugin.ts'
import { packPathOf } from '../plugins/packs.ts'
import type { PluginSource } from '../plugins/plugin-source.ts'
import { parsePluginSpec } from '../plugins/plugin-spec.ts'
import { specIn } from '../project/spec-in.ts'
import { listedSource } from './bring-in.ts'
import type { Project } from './open-project.ts'

/** The service and the plugins that package.json lists. */
export function upgradable({ manifest, plugins }: Project): string[] {
  return [SERVICE_ID, ...plugins].filter((id) => specIn(manifest, id))
}

/** Where newer versions of a package come from. */
export function originOf(
  project: Project,
  id: string,
): 'pack' | 'registry' | 'location' | 'installed' {
  const spec = specIn(project.manifest, id) ?? ''
  if (isOfficial(id) && project.supply.packs?.has(id)) return 'pack'
  if (/^(workspace|catalog|npm|portal|patch):/.test(spec)) return 'installed'
  if (isOfficial(id) && project.supply.packs) return 'installed'
  const isRegistry = packPathOf(spec) || validRange(spec) || /^[\w.-]+$/.test(spec)
  return isRegistry ? 'registry' : 'location'
}

/** The newest version of a package, from where the project got it. A range keeps its style. */
export async function newestSource(project: Project, id: string): Promise<PluginSource> {
  const { supply, manifest } = project
  const spec = specIn(manifest, id) ?? ''
  const origin = originOf(project, id)
  if (origin === 'installed') return listedSource(project, id)
  const isLocation = origin === 'location'
  const source = await fetchPlugin(
    supply,
    parsePluginSpec(id, supply.root, isLocation ? spec : undefined),
  )
  const style = origin === 'registry' ? /^(~?)\d+\.\d+\.\d+\S*$/.exec(spec)?.[1] : undefined
  if (isLocation) return { ...source, spec }
  return style === undefined ? source : { ...source, spec: style + source.version }
}
