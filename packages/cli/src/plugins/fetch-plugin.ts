import fs from 'node:fs'
import path from 'node:path'
import {
  codeOf,
  didYouMean,
  findPackageDir,
  isOfficial,
  isPluginId,
  messageOf,
  readManifest,
  ToolError,
  toShortId,
} from '@tool/shared-utils'
import satisfies from 'semver/functions/satisfies.js'
import validRange from 'semver/ranges/valid.js'
import { findMissingPackage } from '../package-managers/explain-failure.ts'
import { sourceIn, sourceInTarball, type PluginSource, type Supply } from './plugin-source.ts'
import type { PluginSpec } from './plugin-spec.ts'

const missingIn = (error: unknown): string | undefined =>
  codeOf(error) === 'PACKAGE_MANAGER_FAILED' ? findMissingPackage(messageOf(error)) : undefined

/** Installs a package in a scratch project, with the dependencies that its generator may import. */
async function stage(supply: Supply, request: string, spec?: string): Promise<PluginSource> {
  const dir = supply.staging.project()
  await supply.packages.add(dir, [request]).catch((error: unknown) => {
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
  supply.fetched.set(source.id, source.manifest)
  return source
}

function fromPack(supply: Supply, id: string, range?: string): PluginSource | undefined {
  const pack = supply.packs?.get(id)
  if (!pack) return undefined
  if (range && validRange(range) && !satisfies(pack.version, range)) {
    throw new ToolError(`This copy of tool carries ${id} ${pack.version}, not ${range}.`, {
      code: 'VERSION_MISMATCH',
      hint: 'Leave out the version, or install the release of tool that carries it.',
    })
  }
  return sourceInTarball(supply, pack.file, pack.spec)
}

async function fromRegistry(supply: Supply, id: string, range?: string): Promise<PluginSource> {
  const request = `${id}@${range ?? 'latest'}`
  const spec = range && validRange(range) ? range : undefined
  if (!isOfficial(id) || !(await supply.packages.canPack())) return stage(supply, request, spec)
  // An official generator imports nothing, so its tarball is enough and the engine is not fetched.
  try {
    const tarball = await supply.packages.pack(supply.staging.folder(), request)
    return sourceInTarball(supply, tarball, spec)
  } catch (error) {
    // npm may be absent, or lack a token or an exemption that pnpm keeps for itself.
    if (codeOf(error) === 'CANCELLED' || supply.packages.manager === 'npm') throw error
    return stage(supply, request, spec)
  }
}

async function fromPath(supply: Supply, file: string): Promise<PluginSource> {
  const spec = `file:${path.relative(supply.root, file).split(path.sep).join('/')}`
  const isFolder = fs.statSync(file).isDirectory()
  const source = isFolder ? sourceIn(file, spec) : sourceInTarball(supply, file, spec)
  const needs = Object.keys(source.manifest.dependencies ?? {})
  const runsAsItIs = needs.every((name) => isFolder && findPackageDir(name, file))
  if (runsAsItIs) return source
  if (!isFolder || supply.packages.manager !== 'npm') {
    return stage(supply, `${source.id}@file:${file}`, spec)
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
export async function fetchPlugin(supply: Supply, spec: PluginSpec): Promise<PluginSource> {
  if (spec.kind === 'path') return fromPath(supply, spec.path)
  if (spec.kind === 'url') return stage(supply, spec.url, spec.url)
  for (const id of spec.candidates) {
    try {
      const isCarried = supply.packs && isOfficial(id)
      const source = await (isCarried ? fromPack : fromRegistry)(supply, id, spec.range)
      if (source) return source
    } catch (error) {
      if (missingIn(error) !== id) throw error
    }
  }
  const official = [...(supply.packs?.keys() ?? [])].filter(isPluginId).map(toShortId)
  const list = official.length > 0 ? ` The official plugins are: ${official.join(', ')}.` : ''
  throw new ToolError(`There is no plugin named ${spec.candidates.join(' or ')}.`, {
    code: 'PLUGIN_NOT_FOUND',
    hint: `${didYouMean(toShortId(spec.name), official)}Check the name and your registry.${list}`,
  })
}
