import fs from 'node:fs'
import path from 'node:path'
import { codeOf, messageOf, renamePath, ToolError } from '@tool/shared-utils'
import type { Asset, Compilation, Compiler } from 'webpack'

/** Contents by absolute path. */
export type OutputFiles = Map<string, Buffer>

interface Staged {
  file: string
  temporary: string
  order: number
}

/** New files come first and pages last, so that no file refers to one that is not there yet. */
function writeOrderOf(file: string, isNew: boolean): number {
  if (/\.html?$/.test(file)) return 3
  if (isNew) return 0
  return file.endsWith('.json') ? 2 : 1
}

function writeError(file: string, cause: unknown): ToolError {
  const isFull = ['ENOSPC', 'EDQUOT'].includes(codeOf(cause) ?? '')
  const reason = isFull ? 'the disk is full' : messageOf(cause)
  return new ToolError(`${file} cannot be written: ${reason}. The old output is unchanged.`, {
    code: 'OUTPUT_NOT_WRITTEN',
    hint: isFull
      ? 'Free some space, and build again.'
      : 'Check that the folder is writable, and remove whatever is in the way.',
    cause,
  })
}

function moveIn(staged: Staged[]): void {
  for (const { file, temporary } of staged) {
    try {
      renamePath(temporary, file)
    } catch (cause) {
      for (const other of staged) fs.rmSync(other.temporary, { force: true })
      const reason = codeOf(cause) ?? messageOf(cause)
      throw new ToolError(`${file} cannot be replaced (${reason}). The output is incomplete.`, {
        code: 'OUTPUT_NOT_WRITTEN',
        hint: 'Close the program that holds it open, and build again.',
        cause,
      })
    }
  }
}

/** Writes every file under a temporary name first, and only then renames them all. */
export function writeFiles(files: OutputFiles): void {
  const staged: Staged[] = []
  const created: string[] = []
  for (const [file, content] of files) {
    try {
      const old = fs.statSync(file, { throwIfNoEntry: false })
      if (old?.isDirectory()) throw new Error('a folder has that name')
      if (old?.size === content.length && fs.readFileSync(file).equals(content)) continue
      const folder = fs.mkdirSync(path.dirname(file), { recursive: true })
      if (folder) created.push(folder)
      const temporary = path.join(path.dirname(file), `.tool-${process.pid}-${staged.length}.tmp`)
      staged.push({ file, temporary, order: writeOrderOf(file, !old) })
      fs.writeFileSync(temporary, content)
    } catch (cause) {
      for (const { temporary } of staged) fs.rmSync(temporary, { force: true })
      for (const folder of created) fs.rmSync(folder, { force: true, recursive: true })
      throw writeError(file, cause)
    }
  }
  moveIn(staged.sort((a, b) => a.order - b.order))
}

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
 * The engine still emits, with its writes skipped, so that its later hooks find the files on disk.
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
