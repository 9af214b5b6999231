import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { findProjectRoot, isOfficial, isRecord, readManifest } from '@tool/shared-utils'

const PARAMETER = 'reload'
const IN_JITI = /\/node_modules\/jiti\//

const configFiles = new Set<string>()
let generation = 0

function isInToolchain(file: string): boolean {
  try {
    const root = findProjectRoot(path.dirname(file))
    return root !== undefined && isOfficial(readManifest(root)?.name ?? '')
  } catch {
    // Only a package.json of the user's can be broken.
    return false
  }
}

/** Whether the user may have edited a file. The toolchain can be linked rather than installed. */
export const isUserFile = (file: string): boolean =>
  configFiles.has(file) || !(file.split(path.sep).includes('node_modules') || isInToolchain(file))

/** From now on, these files and the user's files that they import get new URLs. */
export function startGeneration(files: string[]): void {
  generation++
  for (const file of files) configFiles.add(file)
}

/** jiti counts, since it imports on behalf of the files that it has transpiled. */
function belongsToConfig(url: string | undefined): boolean {
  if (!url?.startsWith('file:')) return false
  const isReloaded = new URL(url).searchParams.has(PARAMETER)
  return isReloaded || configFiles.has(fileURLToPath(url)) || IN_JITI.test(url)
}

/** Node never drops an ES module from its cache, but reads it again under another URL. */
export function addressForReload(url: string, parentUrl: string | undefined): string {
  if (!url.startsWith('file:')) return url
  const file = fileURLToPath(url)
  if (!configFiles.has(file) && !(belongsToConfig(parentUrl) && isUserFile(file))) return url
  const address = new URL(url)
  address.searchParams.set(PARAMETER, String(generation))
  return address.href
}

let isHidden = false

/**
 * Node warns of an ES module whose package.json has no `type`. A config and its imports may have
 * either format in any package, so there is nothing for the user to correct.
 */
export function hideFormatWarning(): void {
  if (isHidden) return
  isHidden = true
  const emit = process.emitWarning.bind(process) as (...args: unknown[]) => void
  process.emitWarning = (...args: unknown[]) => {
    const [, options] = args
    if (!isRecord(options) || options.code !== 'MODULE_TYPELESS_PACKAGE_JSON') emit(...args)
  }
}
