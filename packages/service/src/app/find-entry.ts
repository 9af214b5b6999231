import fs from 'node:fs'
import path from 'node:path'
import type { PluginAPI } from '../types/plugin-api.ts'

const EXTENSIONS = ['ts', 'tsx', 'js', 'jsx', 'mts', 'mjs']

/** The first script in `src/` with one of these names. */
export const findEntry = ({ resolve }: PluginAPI, names: string[]): string | undefined =>
  names
    .flatMap((name) => EXTENSIONS.map((extension) => `./src/${name}.${extension}`))
    .find((file) => fs.existsSync(resolve(file)))

/** `src/app.js` is a file of the project, although it reads like a package's. */
export function toRequest({ resolve }: PluginAPI, entry: string): string {
  const isBare = !entry.startsWith('.') && !path.isAbsolute(entry)
  return isBare && fs.existsSync(resolve(entry.split('/')[0] ?? '')) ? `./${entry}` : entry
}
