import fs from 'node:fs/promises'
import path from 'node:path'
import { promisify } from 'node:util'
import zlib from 'node:zlib'
import colors from 'picocolors'

export interface FileSize {
  name: string
  /** The name without its hash, which stays the same from build to build. */
  key: string
  raw: number
  gzip: number
}

const LARGE_BYTES = 500_000
const ROWS = 20

/** The sizes of the pages, scripts and styles that were built, largest first. */
export async function measureFiles(
  assets: { file: string; isCopied: boolean }[],
  root: string,
): Promise<FileSize[]> {
  const sizes: FileSize[] = []
  const queue = assets.filter(
    ({ file, isCopied }) => !isCopied && /\.([cm]?js|css|html)$/.test(file),
  )
  // A few at a time: an app can have more chunks than a process may have open files.
  const work = async (): Promise<void> => {
    for (let asset = queue.pop(); asset; asset = queue.pop()) {
      const bytes = await fs.readFile(asset.file)
      const name = path.relative(root, asset.file).replaceAll(path.sep, '/')
      const gzip = (await promisify(zlib.gzip)(bytes)).length
      sizes.push({ name, key: name.replace(/[.-][\da-f]{8,}(?=\.)/, ''), raw: bytes.length, gzip })
    }
  }
  await Promise.all([work(), work(), work(), work()])
  return sizes.sort((a, b) => b.raw - a.raw || (a.name < b.name ? -1 : 1))
}

function formatBytes(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(2)} MB`
}

function change(now: number, before: number | undefined): string {
  if (typeof before !== 'number') return colors.dim('new')
  if (now === before) return ''
  const amount = formatBytes(Math.abs(now - before))
  return now > before ? colors.yellow(`+${amount}`) : colors.green(`-${amount}`)
}

/** `previous` holds the gzip sizes of the last build, by key. */
export function sizeTable(sizes: FileSize[], previous: Record<string, number>): string {
  const hasPrevious = sizes.some(({ key }) => key in previous)
  const sum = (list: FileSize[], kind: 'raw' | 'gzip'): number =>
    list.reduce((total, size) => total + size[kind], 0)
  const shown = sizes.slice(0, ROWS)
  const rest = sizes.slice(ROWS)
  const width = Math.max(16, ...shown.map(({ name }) => name.length))
  const row = (name: string, raw: string, gzip: string, note = ''): string =>
    `  ${name.padEnd(width)}  ${raw.padStart(9)}  ${gzip.padStart(9)}  ${note}`.trimEnd()
  const total = (name: string, list: FileSize[]): string =>
    row(name, formatBytes(sum(list, 'raw')), formatBytes(sum(list, 'gzip')))
  return [
    colors.dim(row('File', 'Size', 'Gzip', hasPrevious ? 'Change' : '')),
    ...shown.map(({ name, key, raw, gzip }) =>
      row(
        name,
        formatBytes(raw),
        formatBytes(gzip),
        hasPrevious ? change(gzip, previous[key]) : '',
      ),
    ),
    ...(rest.length > 0 ? [total(`${rest.length} more`, rest)] : []),
    colors.bold(total('Total', sizes)),
  ].join('\n')
}

export function sizeWarning(sizes: FileSize[]): string | undefined {
  const large = sizes.filter(({ raw }) => raw > LARGE_BYTES).map(({ name }) => name)
  if (large.length === 0) return undefined
  const subject = `${large.join(', ')} ${large.length === 1 ? 'is' : 'are'}`
  return `${subject} larger than ${LARGE_BYTES / 1000} kB. Load what is not needed at first with import().`
}
