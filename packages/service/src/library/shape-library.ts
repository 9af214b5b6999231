import { ENTRY, PLUGIN, RULE } from '../chain/chain-names.ts'
import { pluginPath } from '../project/own-files.ts'
import type { Chain } from '../types/chain.ts'
import type { LibraryFormat } from '../types/options.ts'
import type { Library } from './read-library.ts'

const EXTENSIONS = { esm: 'mjs', cjs: 'cjs', umd: 'umd.js' }

function libraryOption({ globalName, entry }: Library, format: LibraryFormat): object {
  if (format !== 'umd') return { type: format === 'esm' ? 'module' : 'commonjs2' }
  // An entry that is no script, such as a component, has only a default export.
  const isComponent = /\.(?![cm]?[jt]sx?$)\w+$/.test(entry.at(-1) ?? '')
  return { type: 'umd', name: globalName.split('.'), ...(isComponent && { export: 'default' }) }
}

/** A library cannot know where it will be hosted, so it never asks for a second file. */
function makeSelfContained({ module, output, optimization }: Chain): void {
  output.publicPath('').set('asyncChunks', false).set('chunkLoading', false)
  optimization.set('splitChunks', false).runtimeChunk(false)
  for (const name of [RULE.SVG, RULE.IMAGES, RULE.MEDIA, RULE.FONTS]) {
    module.rule(name).set('type', 'asset/inline').delete('generator').delete('parser')
  }
  module.rule('inline-urls').set('dependency', 'url').set('type', 'asset/inline')
}

/** Turns the app's chain into that of one format of the library. */
export function shapeLibrary(config: Chain, library: Library, format: LibraryFormat): void {
  config.entryPoints.clear()
  config.entry(ENTRY.APP).merge(library.entry)
  config.output
    .filename(`${library.fileName}.${EXTENSIONS[format]}`)
    .chunkFilename(`${library.fileName}.[name].${EXTENSIONS[format]}`)
    .set('cssFilename', `${library.fileName}.css`)
    .set('library', libraryOption(library, format))
    .globalObject("typeof self === 'undefined' ? this : self")
  makeSelfContained(config)
  config.plugin(PLUGIN.EXTERNALS).use(pluginPath('externals'), [structuredClone(library.externals)])
  if (format !== 'esm') return
  config.output
    .set('module', true)
    .set('chunkFormat', 'module')
    .set('environment', { module: true, dynamicImport: true })
    .delete('globalObject')
  config.set('experiments', { ...(config.get('experiments') as object), outputModule: true })
}
