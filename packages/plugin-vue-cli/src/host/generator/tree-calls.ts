import type { Tree } from '@tool/generator-api'

type TreeCall = (tree: Tree, file: string, second: unknown) => unknown
type Options = { encoding?: BufferEncoding; withFileTypes?: boolean; force?: boolean } | undefined

function expect(tree: Tree, file: string): void {
  if (file === '' || tree.exists(file)) return
  throw Object.assign(new Error(`ENOENT: no such file or directory, '${file}'`), { code: 'ENOENT' })
}

function read(tree: Tree, file: string): Buffer {
  expect(tree, file)
  return Buffer.from(tree.readBytes(file) ?? [])
}

const isFolder = (tree: Tree, file: string): boolean =>
  file === '' || tree.list(file).some((listed) => listed !== file)

function describe(tree: Tree, file: string) {
  const folder = isFolder(tree, file)
  return { isDirectory: () => folder, isFile: () => !folder, isSymbolicLink: () => false }
}

const stat: TreeCall = (tree, file, options) => {
  const mayLack = (options as { throwIfNoEntry?: boolean } | undefined)?.throwIfNoEntry === false
  if (mayLack && !tree.exists(file)) return undefined
  expect(tree, file)
  const kind = describe(tree, file)
  return {
    ...kind,
    mode: kind.isFile() ? 0o100644 : 0o40755,
    get size() {
      return kind.isFile() ? read(tree, file).length : 0
    },
  }
}

const remove: TreeCall = (tree, file, options) => {
  if (!(options as Options)?.force) expect(tree, file)
  for (const each of isFolder(tree, file) ? tree.list(file) : [file]) tree.delete(each)
}

/**
 * The functions of `fs` that a plan can answer. A plan holds only files, so folders are implied.
 */
export const TREE_CALLS: Readonly<Record<string, TreeCall>> = {
  exists: (tree, file) => file === '' || tree.exists(file),
  access: expect,
  stat,
  lstat: stat,
  readFile(tree, file, options) {
    const bytes = read(tree, file)
    const encoding = typeof options === 'string' ? options : (options as Options)?.encoding
    if (!encoding) return bytes
    return /^utf-?8$/i.test(encoding) ? tree.read(file) : bytes.toString(encoding as BufferEncoding)
  },
  readdir(tree, dir, options) {
    expect(tree, dir)
    const prefix = dir && `${dir}/`
    const names = new Set(tree.list(dir).map((file) => file.slice(prefix.length).split('/')[0]))
    if (!(options as Options)?.withFileTypes) return [...names]
    return [...names].map((name) => ({ name, ...describe(tree, prefix + name) }))
  },
  writeFile: (tree, file, content) => tree.write(file, content as string),
  appendFile: (tree, file, text) => tree.write(file, (tree.read(file) ?? '') + String(text)),
  copyFile: (tree, from, to) => tree.write(to as string, read(tree, from)),
  rename(tree, from, to) {
    expect(tree, from)
    for (const file of isFolder(tree, from) ? tree.list(from) : [from]) {
      tree.rename(file, String(to) + file.slice(from.length))
    }
  },
  unlink: remove,
  rm: remove,
  rmdir(tree, dir, options) {
    if ((options as { recursive?: boolean } | undefined)?.recursive)
      remove(tree, dir, { force: true })
    else if (tree.exists(dir)) {
      throw Object.assign(new Error(`ENOTEMPTY: directory not empty, '${dir}'`), {
        code: 'ENOTEMPTY',
      })
    }
  },
  mkdir: () => {},
  chmod: () => {},
  utimes: () => {},
}
