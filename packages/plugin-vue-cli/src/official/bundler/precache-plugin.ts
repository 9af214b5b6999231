import { createHash } from 'node:crypto'
import path from 'node:path'
import { putAsset } from '@tool/compat'
import { readText } from '@tool/shared-utils'
import type { Compiler } from 'webpack'

type Pattern = string | RegExp

export interface PrecacheOptions {
  swSrc: string
  swDest?: string
  include?: Pattern[]
  exclude?: Pattern[]
  importScripts?: string | string[]
  importWorkboxFrom?: string
}

const NAME = 'PrecachePlugin'
const WORKBOX = 'https://storage.googleapis.com/workbox-cdn/releases/4.3.1/workbox-sw.js'

const hash = (content: string | Buffer): string =>
  createHash('sha256').update(content).digest('hex').slice(0, 20)

const matches = (file: string, patterns: Pattern[]): boolean =>
  patterns.some((one) => (typeof one === 'string' ? file.startsWith(one) : one.test(file)))

/**
 * InjectManifest as in Workbox 4: the worker is not compiled, and finds the globals `workbox` and
 * `self.__precacheManifest`.
 */
export default class PrecachePlugin {
  readonly options: PrecacheOptions

  constructor(options: PrecacheOptions) {
    this.options = options
  }

  apply(compiler: Compiler): void {
    const { swSrc, swDest = path.basename(swSrc), include, exclude = [] } = this.options
    const { importScripts = [], importWorkboxFrom } = this.options
    const { Compilation, sources } = compiler.webpack
    compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
      const stage = Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_TRANSFER - 10
      compilation.hooks.processAssets.tap({ name: NAME, stage }, () => {
        const { publicPath, path: outputDir = '' } = compiler.options.output
        const base = typeof publicPath === 'string' && publicPath !== 'auto' ? publicPath : ''
        const worker = path
          .relative(outputDir, path.resolve(outputDir, swDest))
          .replaceAll(path.sep, '/')
        const files = compilation
          .getAssets()
          .filter(({ name }) => name !== worker && !matches(name, exclude))
          .filter(({ name }) => !include || matches(name, include))
          .map(({ name, source }) => ({ url: base + name, revision: hash(source.source()) }))
        const list = `self.__precacheManifest = ${JSON.stringify(files)}\n`
        const listFile = `precache-manifest.${hash(list)}.js`
        putAsset(compilation, listFile, list)

        const file = path.resolve(compiler.context, swSrc)
        compilation.fileDependencies.add(file)
        const library = importWorkboxFrom === 'disabled' ? [] : WORKBOX
        const scripts = JSON.stringify([importScripts, base + listFile, library].flat()).slice(
          1,
          -1,
        )
        if (compilation.getAsset(worker)) compilation.deleteAsset(worker)
        const text = `importScripts(${scripts});\n${readText(file) ?? ''}`
        compilation.emitAsset(worker, new sources.RawSource(text))
      })
    })
  }
}
