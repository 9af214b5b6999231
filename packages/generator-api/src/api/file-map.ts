import { detectEncoding } from '@tool/shared-utils'
import type { FileMap, Tree } from './types.ts'

/** The tree as an object. Files are read when they are asked for, and listed only on demand. */
export function fileMap(tree: Tree): FileMap {
  const read = (path: string | symbol): string | Uint8Array | undefined => {
    const bytes = typeof path === 'string' ? tree.readBytes(path) : undefined
    return !bytes || detectEncoding(bytes) === 'binary' ? bytes : tree.read(String(path))
  }
  const has = (path: string | symbol): boolean => typeof path === 'string' && tree.exists(path)
  return new Proxy<FileMap>(
    {},
    {
      // `files.hasOwnProperty(path)` and the like must work, as on a plain object.
      get: (plain, path): unknown => read(path) ?? Reflect.get(plain, path),
      has: (_, path) => has(path),
      ownKeys: () => tree.list(),
      getOwnPropertyDescriptor: (_, path) =>
        has(path) ? { enumerable: true, configurable: true, get: () => read(path) } : undefined,
      set(_, path, content: string | Uint8Array) {
        tree.write(String(path), content)
        return true
      },
      deleteProperty(_, path) {
        tree.delete(String(path))
        return true
      },
    },
  )
}
