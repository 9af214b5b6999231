import fs from 'node:fs'
import { ToolError } from '@tool/shared-utils'
import * as v from 'valibot'
import { ENTRY, PLUGIN, RULE, TASK } from '../../core/chain/chain-names.ts'
import { badValueError, checkValue, type Place } from '../../core/config/check-value.ts'
import { LIBRARY_FORMATS } from '../../core/config/config-schema.ts'
import { pluginPath } from '../../core/own-files.ts'
import type { Chain, ResolvedTask } from '../../core/types/chain.ts'
import type { LibraryFormat } from '../../core/types/options.ts'
import type { PluginAPI, ServicePlugin } from '../../core/types/plugin-api.ts'
import { findEntry, toRequest } from '../app/app.ts'
import type { ExternalsOptions } from './externals-plugin.ts'
import { toGlobalName } from './to-global-name.ts'

/** The `lib` key and the flags, with the defaults filled in. */
interface Library {
  entry: string[]
  fileName: string
  globalName: string
  formats: LibraryFormat[]
  externals: ExternalsOptions
}

const placeOf = (key: string, isFlag: boolean): Place =>
  isFlag ? { key: `--${key}` } : { key: `lib.${key}`, file: 'the config' }

function readEntry(api: PluginAPI): string[] {
  const { lib, entry } = api.projectOptions
  const [word] = api.context.command === 'build' ? api.context.args._ : []
  const found =
    word ?? lib?.entry ?? findEntry(api, ['lib']) ?? entry ?? findEntry(api, ['index', 'main'])
  if (found !== undefined && (word === undefined || fs.existsSync(api.resolve(word)))) {
    return [found].flat().map((item) => toRequest(api, item))
  }
  throw new ToolError(word ? `The entry ${word} does not exist.` : 'The library has no entry.', {
    code: 'NO_ENTRY',
    hint: 'Add src/lib.js or src/index.js, set "lib.entry", or run: build --target lib <file>',
  })
}

function readFormats({ context: { args }, projectOptions: { lib } }: PluginAPI): LibraryFormat[] {
  const flag = typeof args.formats === 'string' ? args.formats.split(',') : undefined
  const formats = flag?.map((name) => name.trim()) ?? lib?.formats ?? LIBRARY_FORMATS
  const place = placeOf('formats', flag !== undefined)
  if (formats.length === 0) throw badValueError(place, 'names no format.')
  for (const format of formats) checkValue(format, v.picklist(LIBRARY_FORMATS), place)
  return [...new Set(formats)] as LibraryFormat[]
}

function readLibrary(api: PluginAPI): Library {
  const { args, pkg } = api.context
  const { lib = {} } = api.projectOptions
  const flag = typeof args.name === 'string' ? args.name : undefined
  const name = flag ?? lib.name
  const fileName = (name ?? pkg.name ?? 'library').replace(/^@[^/]+\//, '')
  if (!/^[\w$][\w$.-]*$/.test(fileName)) {
    throw badValueError(
      placeOf('name', flag !== undefined),
      `cannot be "${fileName}", because it names the files.`,
      'Use letters, digits, "-", "_" and ".".',
    )
  }
  const isIdentifier = name !== undefined && /^[a-z_$][\w$]*$/i.test(name)
  return {
    entry: readEntry(api),
    fileName,
    globalName: lib.globalName ?? (isIdentifier ? name : toGlobalName(fileName)),
    formats: readFormats(api),
    externals: {
      packages: [...Object.keys(pkg.peerDependencies ?? {}), ...(lib.externals ?? [])],
      globals: { ...lib.globals },
    },
  }
}

const EXTENSIONS = { esm: 'mjs', cjs: 'cjs', umd: 'umd.js' }

function libraryOption({ globalName, entry }: Library, format: LibraryFormat): object {
  if (format !== 'umd') return { type: format === 'esm' ? 'module' : 'commonjs2' }
  // An entry that is no script, such as a component, has only a default export.
  const isComponent = /\.(?![cm]?[jt]sx?$)\w+$/.test(entry.at(-1) ?? '')
  return { type: 'umd', name: globalName.split('.'), ...(isComponent && { export: 'default' }) }
}

/** A library cannot know where it will be hosted, so it must not load further files. */
function makeSelfContained({ module, output, optimization }: Chain): void {
  output.publicPath('').set('asyncChunks', false).set('chunkLoading', false)
  optimization.set('splitChunks', false).runtimeChunk(false)
  for (const name of [RULE.SVG, RULE.IMAGES, RULE.MEDIA, RULE.FONTS]) {
    module.rule(name).set('type', 'asset/inline').delete('generator').delete('parser')
  }
  module.rule('inline-urls').set('dependency', 'url').set('type', 'asset/inline')
}

/** Turns the app's chain into that of one format of the library. */
function shapeLibrary(config: Chain, library: Library, format: LibraryFormat): void {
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

const commands = ['build', 'inspect']
const FOR_PAGES = [PLUGIN.HTML, PLUGIN.COPY, PLUGIN.INTEGRITY, PLUGIN.MANIFEST]

function checkFlags({ target = 'app', name, formats }: Record<string, unknown>): void {
  const fail = (message: string, hint: string): never => {
    throw new ToolError(message, { code: 'BAD_FLAG', hint, usage: true })
  }
  if (target !== 'app' && target !== 'lib') {
    fail(`There is no target "${String(target)}".`, 'Use --target app or --target lib.')
  }
  if (target === 'app' && (name ?? formats) !== undefined) {
    fail(`${name ? '--name' : '--formats'} is for a library.`, 'Add --target lib.')
  }
}

/** `--target lib`. The task `app` runs once for each format, so what plugins add to it applies. */
export const libraryPlugin: ServicePlugin = (api) => {
  const { args, command } = api.context
  api.registerCliOption({
    name: 'target',
    commands,
    description: 'What to build: app (default), or lib with an optional entry file after it',
    validation: 'string',
  })
  if (!commands.includes(command)) return
  api.onHook('beforeConfig', () => checkFlags(args))

  let current: LibraryFormat | undefined
  api.chainWebpack(TASK.APP, (config, { task }) => {
    // A task that extends `app` is not the library.
    if (args.target !== 'lib' || task !== TASK.APP) return
    const library = readLibrary(api)
    shapeLibrary(config, library, current ?? library.formats[0] ?? 'esm')
  })

  function resolveFormat(format: LibraryFormat, index: number): ResolvedTask {
    current = format
    const chain = api.resolveChainableWebpackConfig(TASK.APP)
    current = undefined
    // Removed last, so that a config that taps these plugins works for an app and for a library.
    for (const name of FOR_PAGES) chain.plugins.delete(name)
    const config = api.resolveWebpackConfig(chain)
    if (index > 0) config.name = `${TASK.APP}-${format}`
    return { name: config.name ?? TASK.APP, config }
  }

  api.onHook('afterConfig', ({ tasks }) => {
    const index = tasks.findIndex(({ name }) => name === TASK.APP)
    if (args.target !== 'lib' || index < 0) return
    tasks.splice(index, 1, ...readLibrary(api).formats.map(resolveFormat))
  })
}
