import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { readConfigValues, toText } from '@tool/generator-api/internal'

/** The folder of a plugin's package, such as `new URL('..', import.meta.url)`. */
export type PluginFolder = string | URL

/** Reads package.json as the CLI does, whatever its encoding and comments. */
export const parseManifest = (bytes: Buffer, file: string): Record<string, unknown> =>
  readConfigValues(file, toText(bytes)) as Record<string, unknown>

const toPath = (folder: PluginFolder): string =>
  folder instanceof URL ? path.resolve(fileURLToPath(folder)) : path.resolve(folder)

export function readPlugin(folder: PluginFolder): { id: string; version: string; dir: string } {
  const dir = toPath(folder)
  const file = path.join(dir, 'package.json')
  if (!fs.existsSync(file)) throw new Error(`${dir} has no package.json. Give the plugin's folder.`)
  const manifest = parseManifest(fs.readFileSync(file), file) as { name?: string; version?: string }
  return { id: manifest.name ?? path.basename(dir), version: manifest.version ?? '0.0.0', dir }
}
