import { parseJsonObject, type Manifest } from '@tool/shared-utils'
import type { Tree } from '../api/types.ts'
import { editJson } from '../code/edit-json.ts'
import { MANIFEST } from './key-order.ts'

export function readTreeManifest(tree: Tree): Manifest {
  return parseJsonObject(tree.read(MANIFEST) ?? '{}', MANIFEST)
}

/** Writes a JSON file, changing only the lines that must change. */
export function writeJson(tree: Tree, path: string, value: unknown): void {
  const text = tree.read(path)
  tree.write(path, text ? editJson(text, value, path) : `${JSON.stringify(value, null, 2)}\n`)
}
