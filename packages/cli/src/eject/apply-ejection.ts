import path from 'node:path'
import type { Tree } from '@tool/generator-api'
import { extendPackage, readTreeManifest, writeJson } from '@tool/generator-api/internal'
import { isRecord, type Manifest } from '@tool/shared-utils'
import { PNPM_SETTINGS, setPnpmEntries } from '../package-managers/pnpm-settings.ts'
import { DEPENDENCY_FIELDS, specIn } from '../project/spec-in.ts'
import type { EjectionPlan } from './ask-service.ts'

const PACKAGE_FIELDS = [...DEPENDENCY_FIELDS, 'overrides', 'resolutions']
const CLIENT_TYPES = '@tool/service/client'

function ejectManifest({ tool, toolPlugins, ...manifest }: Manifest, plan: EjectionPlan): Manifest {
  const added = Object.entries(plan.devDependencies).filter(([name]) => !specIn(manifest, name))
  const fields = { scripts: plan.scripts, devDependencies: Object.fromEntries(added) }
  const result = extendPackage(manifest, fields, { forceOverwrite: true }).manifest
  for (const field of PACKAGE_FIELDS) {
    const specs = result[field]
    const entries = isRecord(specs) ? Object.entries(specs) : []
    const kept = entries.filter(([name]) => !plan.dropped.includes(name))
    if (kept.length === entries.length) continue
    if (kept.length > 0) result[field] = Object.fromEntries(kept)
    else delete result[field]
  }
  return result
}

/** Points whatever used the service's client types at a copy of them. */
function copyClientTypes(
  tree: Tree,
  { clientTypes }: EjectionPlan,
  rootFiles: readonly string[],
): void {
  const candidates = [...rootFiles, ...tree.list('src')].filter((file) =>
    /(^[tj]sconfig.*\.json|\.d\.ts)$/.test(file),
  )
  for (const file of candidates) {
    const text = tree.read(file) ?? ''
    if (!text.includes(CLIENT_TYPES)) continue
    const relative = path.posix.relative(path.posix.dirname(file), clientTypes.path)
    const request = relative.startsWith('.') ? relative : `./${relative}`
    tree.write(
      file,
      text
        .replace(`types="${CLIENT_TYPES}"`, `path="${request}"`)
        .replaceAll(CLIENT_TYPES, request),
    )
    tree.write(clientTypes.path, clientTypes.text)
  }
}

/** Makes the edits of an ejection. `rootFiles` are the names in the project's own folder. */
export function applyEjection(tree: Tree, plan: EjectionPlan, rootFiles: readonly string[]): void {
  for (const [file, text] of Object.entries(plan.files)) tree.write(file, text)
  if (plan.obsoleteFile) tree.delete(plan.obsoleteFile)
  copyClientTypes(tree, plan, rootFiles)
  writeJson(tree, 'package.json', ejectManifest(readTreeManifest(tree), plan))
  const settings = tree.read(PNPM_SETTINGS)
  if (!settings?.includes('.tool/packs/')) return
  const dropped = Object.fromEntries(plan.dropped.map((name) => [name, undefined]))
  tree.write(PNPM_SETTINGS, setPnpmEntries(settings, 'overrides', dropped))
}
