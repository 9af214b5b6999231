import fs from 'node:fs'
import path from 'node:path'
import { root } from './run.js'

export const readManifest = (dir) =>
  JSON.parse(fs.readFileSync(path.join(dir, 'package.json'), 'utf8'))

/** Every package of the workspace, as `{ folder, dir, manifest }`. */
export function listPackages() {
  return fs
    .readdirSync(path.join(root, 'packages'))
    .map((folder) => ({ folder, dir: path.join(root, 'packages', folder) }))
    .filter(({ dir }) => fs.existsSync(path.join(dir, 'package.json')))
    .map((entry) => ({ ...entry, manifest: readManifest(entry.dir) }))
}

export const listPublicPackages = () => listPackages().filter(({ manifest }) => !manifest.private)
