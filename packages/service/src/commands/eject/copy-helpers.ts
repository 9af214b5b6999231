import fs from 'node:fs'
import { createRequire, isBuiltin } from 'node:module'
import path from 'node:path'
import { findImports, packageOf } from '@tool/internal/imports'
import {
  ancestors,
  findPackageDir,
  isInside,
  isOfficial,
  isPluginId,
  readManifest,
  toShortId,
  type Manifest,
} from '@tool/shared-utils'
import { Unwritable } from './code.ts'

export interface OwningPackage {
  name: string
  dir: string
  manifest: Manifest
}

/** The package that a file belongs to. */
export function findOwner(file: string): OwningPackage | undefined {
  for (const dir of ancestors(file)) {
    const manifest = fs.existsSync(`${dir}/package.json`) ? readManifest(dir) : undefined
    if (manifest?.name) return { name: manifest.name, dir, manifest }
  }
  return undefined
}

/** Whether ejecting removes a package: an official one, or a plugin that depends on one. */
export function isDropped({ name, manifest }: Pick<OwningPackage, 'name' | 'manifest'>): boolean {
  const needs = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })
  return isOfficial(name) || (isPluginId(name) && needs.some(isOfficial))
}

export const HELPERS_DIR = 'config'

/** What the ejected project needs besides its config. */
export interface ProjectAdditions {
  /** Text by project path. */
  files: Record<string, string>
  devDependencies: Record<string, string>
}

/** Makes the project depend on a package, at the version that `from` resolves, or else declares. */
export function dependOn(additions: ProjectAdditions, request: string, from: OwningPackage): void {
  const name = packageOf(request)
  if (!name) return
  const dir = findPackageDir(name, from.dir)
  const version = dir && readManifest(dir)?.version
  const asked = from.manifest.dependencies?.[name]
  // A narrow range was chosen for a reason.
  const range = version && !/^[~\d]/.test(asked ?? '') ? `^${version}` : asked
  if (range) additions.devDependencies[name] ??= range
}

/** Removes the bundler's region comments, tabs and escapes from a built module. */
const tidy = (text: string): string =>
  text
    .replace(/^\/\/#region.*\n/gm, '\n')
    .replace(/^\/\/#endregion\n/gm, '')
    .replace(/^\t+/gm, (tabs) => '  '.repeat(tabs.length))
    .replaceAll('><\\/script>', '></script>')

/** Official packages ship each loader and bundler plugin a second time, as one readable module. */
function copyOfficial(additions: ProjectAdditions, file: string, owner: OwningPackage): string {
  const name = `${path.parse(file).name}.mjs`
  const source = path.join(owner.dir, 'dist/eject', name)
  const target = `${HELPERS_DIR}/${name}`
  if (!fs.existsSync(source)) throw new Unwritable(`a path inside ${owner.name}`)
  if (target in additions.files) return target
  const text = tidy(fs.readFileSync(source, 'utf8'))
  additions.files[target] = ''
  additions.files[target] = text
    .trimStart()
    .replace(/([\w-]+)\.cjs(?=")/g, (sibling) =>
      path.basename(copyOfficial(additions, sibling, owner)),
    )
  for (const request of findImports(text, { withResolve: true })) {
    if (!isBuiltin(request)) dependOn(additions, request, owner)
  }
  return target
}

function copyThirdParty(additions: ProjectAdditions, file: string, owner: OwningPackage): string {
  const folder = `${HELPERS_DIR}/${toShortId(owner.name).replace(/^@/, '').replace('/', '-')}`
  const target = `${folder}/${path.relative(owner.dir, file).replaceAll(path.sep, '/')}`
  if (target in additions.files) return target
  const text = fs.statSync(file, { throwIfNoEntry: false })?.isFile()
    ? fs.readFileSync(file, 'utf8')
    : '\0'
  if (/[\0\uFFFD]/.test(text) || !isInside(owner.dir, file)) {
    throw new Unwritable(`a path inside ${owner.name}, which needs @tool/service and cannot stay`)
  }
  additions.files[target] = text
  additions.files[`${folder}/package.json`] =
    `{ "type": ${JSON.stringify(owner.manifest.type ?? 'commonjs')} }\n`
  for (const request of findImports(text, { withResolve: true })) {
    if (isOfficial(request)) throw new Unwritable(`a file of ${owner.name} that imports ${request}`)
    if (request.startsWith('.'))
      copyThirdParty(additions, createRequire(file).resolve(request), owner)
    else if (!isBuiltin(request)) dependOn(additions, request, owner)
  }
  return target
}

/** Copies a file out of a package that the project will no longer have. Returns its new path. */
export function copyHelper(
  additions: ProjectAdditions,
  file: string,
  owner: OwningPackage,
): string {
  return (isOfficial(owner.name) ? copyOfficial : copyThirdParty)(additions, file, owner)
}
