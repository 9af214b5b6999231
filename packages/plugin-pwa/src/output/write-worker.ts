import type { WorkboxOptions } from '../options/pwa-options.ts'
import { listPrecache, type Compilation } from './list-precache.ts'
import { WORKER_FILE } from './file-names.ts'

/** Bundles the worker with the app's rules, aliases and variables, into one file of the output. */
export function compileWorker(compilation: Compilation, entry: string): Promise<void> {
  const { webpack, context } = compilation.compiler
  const child = compilation.createChildCompiler('service-worker', { filename: WORKER_FILE }, [
    new webpack.EntryPlugin(context, entry, { name: 'service-worker' }),
    new webpack.optimize.LimitChunkCountPlugin({ maxChunks: 1 }),
  ])
  return new Promise((resolve, reject) => {
    child.runAsChild((error) => (error ? reject(error) : resolve()))
  })
}

/** Like JSON, with regular expressions. */
function toSource(value: unknown): string {
  if (value instanceof RegExp) return String(new RegExp(value, value.flags.replace(/[gy]/g, '')))
  if (Array.isArray(value)) return `[${value.map(toSource).join()}]`
  if (typeof value !== 'object' || value === null) return JSON.stringify(value)
  const fields = Object.entries(value).map(([key, item]) => `${toSource(key)}:${toSource(item)}`)
  return `{${fields.join()}}`
}

/** Puts the list of files, the options and the update handshake on a line before the worker. */
export function finishWorker(
  compilation: Compilation,
  publicPath: string,
  options: WorkboxOptions,
): void {
  const worker = compilation.getAsset(WORKER_FILE)
  if (!worker) return
  const { RawSource } = compilation.compiler.webpack.sources
  const files = listPrecache(compilation, publicPath, options)
  const { navigateFallback, skipWaiting, clientsClaim = true } = options
  if (navigateFallback && !files.some(({ url }) => url === `./${navigateFallback}`)) {
    const message =
      `pwa.workbox.navigateFallback is "${navigateFallback}", which is not a precached page.\n` +
      'Give its path within the output folder, such as offline.html.'
    compilation.errors.push(new compilation.compiler.webpack.WebpackError(message))
  }
  const line = [
    `self.__WB_MANIFEST=${toSource(files)};`,
    `self.__WB_OPTIONS=${toSource(options)};`,
    'self.addEventListener("message",e=>{e.data&&e.data.type==="SKIP_WAITING"&&self.skipWaiting()});',
    skipWaiting ? 'self.addEventListener("install",()=>self.skipWaiting());' : '',
    clientsClaim ? 'self.addEventListener("activate",e=>e.waitUntil(self.clients.claim()));' : '',
  ].join('')
  compilation.updateAsset(WORKER_FILE, new RawSource(`${line}\n${String(worker.source.source())}`))

  const map = compilation.getAsset(`${WORKER_FILE}.map`)
  if (!map) return
  const shifted = String(map.source.source()).replace('"mappings":"', '$&;')
  compilation.updateAsset(map.name, new RawSource(shifted))
}
