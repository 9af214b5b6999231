import path from 'node:path'
import type { Asset, Compilation, Compiler } from 'webpack'
import type { OutputFiles } from './write-files.ts'

const LAST = { name: 'tool:build', stage: 1e6 }

const withoutQuery = (name: string): string => name.replace(/[?#].*$/, '')

/** Old plugins add assets that have only `source()` and `size()`. */
const bytesOf = (source: Asset['source']): Buffer =>
  typeof source.buffer === 'function' ? source.buffer() : Buffer.from(source.source())

/** Where an asset lands on disk. In the name of a copied file, `?` and `#` are plain characters. */
export function assetFile(compilation: Compilation, name: string): string {
  const isPlain = !/[?#]/.test(name) || compilation.getAsset(name)?.info.copied === true
  return path.join(compilation.outputOptions.path ?? '', isPlain ? name : withoutQuery(name))
}

/**
 * Hands a compilation's files to `write`, since the engines overwrite in place and in any order.
 * The engine still goes through the motions, so that its later hooks fire with the files on disk.
 */
export function takeOverWriting(
  compiler: Compiler,
  write: (files: OutputFiles, compilation: Compilation) => Promise<void>,
): void {
  const disk = compiler.outputFileSystem
  if (!disk) return
  let taken = new Set<string>()
  let isTaking = false
  const unless =
    (isOurs: (file: string) => boolean, method: unknown) =>
    (file: string, ...rest: unknown[]): void => {
      if (isTaking && isOurs(path.resolve(file))) (rest.at(-1) as (error: null) => void)(null)
      else Reflect.apply(method as () => void, disk, [file, ...rest])
    }
  const holdsTaken = (dir: string): boolean =>
    [...taken].some((file) => file.startsWith(dir + path.sep))
  compiler.outputFileSystem = {
    ...disk,
    writeFile: unless((file) => taken.has(file), disk.writeFile),
    mkdir: unless(holdsTaken, disk.mkdir),
  } as typeof disk
  compiler.hooks.emit.tapPromise(LAST, async (compilation) => {
    // On Rspack, `delete compilation.assets[name]` leaves the name behind.
    for (const { name, source } of compilation.getAssets()) {
      if (!source) compilation.deleteAsset(name)
    }
    const files: OutputFiles = new Map(
      compilation
        .getAssets()
        .map(({ name, source }) => [assetFile(compilation, name), bytesOf(source)]),
    )
    const asEngineSees = ({ name }: { name: string }): string =>
      path.resolve(compilation.outputOptions.path ?? '', withoutQuery(name))
    taken = new Set([...files.keys(), ...compilation.getAssets().map(asEngineSees)])
    await write(files, compilation)
    isTaking = true
  })
  compiler.hooks.afterEmit.tap({ ...LAST, stage: -1e6 }, () => void (isTaking = false))
}
