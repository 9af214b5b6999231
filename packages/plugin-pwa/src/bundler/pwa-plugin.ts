import { createHash } from 'node:crypto'
import type { WorkboxOptions } from '../options/pwa-options.ts'
import { addTags } from '../output/add-tags.ts'
import { REGISTER_SCRIPT, RETIRING_WORKER } from '../output/browser-scripts.ts'
import { digest, type Compilation, type Compiler } from '../output/list-precache.ts'
import { MANIFEST_FILE, WORKER_FILE } from '../output/file-names.ts'
import { compileWorker, finishWorker } from '../output/write-worker.ts'

export interface PwaPluginOptions {
  /** The web app manifest, unless the project has its own. */
  manifest?: Record<string, unknown>
  themeColor?: string
  touchIcon?: string
  scope?: string
  /** The worker's source file. Without one, nothing is registered. */
  serviceWorker?: string
  workbox?: WorkboxOptions
}

/** Has the browser check the registration script, if it checks the app's scripts. */
function scriptAttributes(compilation: Compilation): string {
  const { crossOriginLoading } = compilation.outputOptions
  const hash = createHash('sha384').update(REGISTER_SCRIPT).digest('base64')
  const isChecked = compilation.getAssets().some(({ info }) => info.integrity)
  return (
    (isChecked ? ` integrity="sha384-${hash}"` : '') +
    (crossOriginLoading ? ` crossorigin="${crossOriginLoading}"` : '')
  )
}

function completeOutput(compilation: Compilation, options: PwaPluginOptions): void {
  const { manifest, serviceWorker, workbox = {}, ...tags } = options
  const { RawSource } = compilation.compiler.webpack.sources
  const { publicPath: pattern = 'auto' } = compilation.outputOptions
  const publicPath = compilation.getPath(pattern, { hash: compilation.hash ?? '' })

  if (manifest) {
    compilation.emitAsset(MANIFEST_FILE, new RawSource(`${JSON.stringify(manifest, null, 2)}\n`))
  }
  const script = serviceWorker && `register-worker.${digest(REGISTER_SCRIPT).slice(0, 8)}.js`
  if (script) compilation.emitAsset(script, new RawSource(REGISTER_SCRIPT), { immutable: true })

  const attributes = scriptAttributes(compilation)
  for (const { name, source, info } of compilation.getAssets()) {
    if (!name.endsWith('.html') || info.copied || info.sourceFilename) continue
    const toRoot = '../'.repeat(name.split('/').length - 1) || './'
    const base = publicPath === 'auto' ? toRoot : publicPath
    const html = addTags(String(source.source()), { ...tags, base, script, attributes })
    compilation.updateAsset(name, new RawSource(html))
  }

  if (serviceWorker) finishWorker(compilation, publicPath, workbox)
  else compilation.emitAsset(WORKER_FILE, new RawSource(RETIRING_WORKER))
}

/** Writes the web app manifest and the service worker, and links them from each page. */
export default class PwaPlugin {
  readonly options: PwaPluginOptions

  constructor(options: PwaPluginOptions) {
    this.options = options
  }

  apply(compiler: Compiler): void {
    const name = 'PwaPlugin'
    const { serviceWorker } = this.options
    if (serviceWorker) {
      compiler.hooks.make.tapPromise(name, (compilation) =>
        compileWorker(compilation, serviceWorker),
      )
    }
    // After the pages and the copy of public/, when each file has its final content.
    const stage = compiler.webpack.Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_HASH + 10
    compiler.hooks.thisCompilation.tap(name, (compilation) => {
      compilation.hooks.processAssets.tap({ name, stage }, () =>
        completeOutput(compilation, this.options),
      )
    })
  }
}
