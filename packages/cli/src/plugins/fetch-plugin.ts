import fs from 'node:fs'
import path from 'node:path'
import { loadRelations } from '@tool/generator-api/internal'
import {
  codeOf,
  didYouMean,
  findPackageDir,
  findPluginId,
  isOfficial,
  isPluginId,
  messageOf,
  readManifest,
  ToolError,
  toShortId,
} from '@tool/shared-utils'
import satisfies from 'semver/functions/satisfies.js'
import validRange from 'semver/ranges/valid.js'
import { findMissingPackage } from '../system/package-managers/explain-failure.ts'
import { sourceIn, sourceInTarball, type PluginSource, type Fetcher } from './plugin-source.ts'
import { parsePluginSpec, type PluginSpec } from './plugin-spec.ts'

const missingIn = (error: unknown): string | undefined =>
  codeOf(error) === 'PACKAGE_MANAGER_FAILED' ? findMissingPackage(messageOf(error)) : undefined

/** Installs a package in a scratch project, with the dependencies that its generator may import. */
async function stage(fetcher: Fetcher, request: string, spec?: string): Promise<PluginSource> {
  const dir = fetcher.staging.project({ forOfficial: !fetcher.packs && isOfficial(request) })
  await fetcher.packages.add(dir, [request]).catch((error: unknown) => {
    const missing = missingIn(error)
    if (!missing || request.startsWith(`${missing}@`) || request === spec) throw error
    throw new ToolError(`${request} depends on ${missing}, which the registry does not have.`, {
      code: 'PACKAGE_MANAGER_FAILED',
      hint: `If ${missing} is private, check your registry and token for it. Otherwise try another version of the plugin.`,
      cause: error,
    })
  })
  const [name = ''] = Object.keys(readManifest(dir)?.dependencies ?? {})
  const source = sourceIn(findPackageDir(name, dir) ?? dir, spec, request)
  fetcher.fetched.set(source.id, source.manifest)
  return source
}

function fromPack(fetcher: Fetcher, id: string, range?: string): PluginSource | undefined {
  const pack = fetcher.packs?.get(id)
  if (!pack) return undefined
  if (range && validRange(range) && !satisfies(pack.version, range)) {
    throw new ToolError(`This copy of tool carries ${id} ${pack.version}, not ${range}.`, {
      code: 'VERSION_MISMATCH',
      hint: 'Leave out the version, or install the release of tool that carries it.',
    })
  }
  return sourceInTarball(fetcher, pack.file, pack.spec)
}

async function fromRegistry(fetcher: Fetcher, id: string, range?: string): Promise<PluginSource> {
  const request = `${id}@${range ?? 'latest'}`
  const spec = range && validRange(range) ? range : undefined
  if (!isOfficial(id) || !(await fetcher.packages.canPack())) return stage(fetcher, request, spec)
  // An official generator imports nothing, so its tarball is enough and the engine is not fetched.
  try {
    const tarball = await fetcher.packages.pack(fetcher.staging.folder(), request)
    return sourceInTarball(fetcher, tarball, spec)
  } catch (error) {
    // npm may be absent, or lack a token or an exemption that pnpm keeps for itself.
    if (codeOf(error) === 'CANCELLED' || fetcher.packages.manager === 'npm') throw error
    return stage(fetcher, request, spec)
  }
}

async function fromPath(fetcher: Fetcher, file: string): Promise<PluginSource> {
  const spec = `file:${path.relative(fetcher.root, file).split(path.sep).join('/')}`
  const isFolder = fs.statSync(file).isDirectory()
  const source = isFolder ? sourceIn(file, spec) : sourceInTarball(fetcher, file, spec)
  const needs = Object.keys(source.manifest.dependencies ?? {})
  const runsAsItIs = needs.every((name) => isFolder && findPackageDir(name, file))
  if (runsAsItIs) return source
  if (!isFolder || fetcher.packages.manager !== 'npm') {
    return stage(fetcher, `${source.id}@file:${file}`, spec)
  }
  throw new ToolError(
    `The dependencies of ${file} are not installed, and npm only links a folder.`,
    {
      code: 'MISSING_PACKAGE',
      hint: 'Run "npm install" in that folder, or add the tarball that "npm pack" makes there.',
    },
  )
}

/** Brings a plugin's code onto this machine, without touching the project. */
export async function fetchPlugin(fetcher: Fetcher, spec: PluginSpec): Promise<PluginSource> {
  if (spec.kind === 'path') return fromPath(fetcher, spec.path)
  if (spec.kind === 'url') return stage(fetcher, spec.url, spec.url)
  for (const id of spec.candidates) {
    try {
      const isCarried = fetcher.packs && isOfficial(id)
      const source = await (isCarried ? fromPack : fromRegistry)(fetcher, id, spec.range)
      if (source) return source
    } catch (error) {
      if (missingIn(error) !== id) throw error
    }
  }
  const official = [...(fetcher.packs?.keys() ?? [])].filter(isPluginId).map(toShortId)
  const list = official.length > 0 ? ` The official plugins are: ${official.join(', ')}.` : ''
  throw new ToolError(`There is no plugin named ${spec.candidates.join(' or ')}.`, {
    code: 'PLUGIN_NOT_FOUND',
    hint: `${didYouMean(toShortId(spec.name), official)}Check the name and your registry.${list}`,
  })
}

/** The plugins that `sources` require and that are not among them or `present`, to any depth. */
export async function fetchRequired(
  fetcher: Fetcher,
  sources: readonly PluginSource[],
  present: readonly string[],
): Promise<PluginSource[]> {
  const all = [...sources]
  for (const source of all) {
    for (const name of (await loadRelations(source)).requires) {
      if (findPluginId(name, [...present, ...all.map(({ id }) => id)])) continue
      all.push(await fetchPlugin(fetcher, parsePluginSpec(name, source.dir)))
    }
  }
  return all.slice(sources.length)
}
