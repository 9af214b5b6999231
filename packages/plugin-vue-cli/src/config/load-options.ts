import fs from 'node:fs'
import path from 'node:path'
import {
  importFile,
  loadFailure,
  templateFile,
  type Callback,
  type Settings,
  type StandIn,
} from '@tool/compat'
import type { PageOptions, PluginAPI } from '@tool/service'
import { didYouMean, isRecord, ToolError, type Manifest } from '@tool/shared-utils'
import type { VueOptions, VueProject } from '../vue-project.ts'

function defaultOptions(): VueOptions {
  return {
    publicPath: '/',
    outputDir: 'dist',
    assetsDir: '',
    indexPath: 'index.html',
    filenameHashing: true,
    runtimeCompiler: false,
    transpileDependencies: [],
    productionSourceMap: true,
    parallel: false,
    integrity: false,
    css: { loaderOptions: {} },
    lintOnSave: 'default',
    devServer: {},
  }
}

const TYPES: Record<string, string> = {
  publicPath: 'string',
  baseUrl: 'string',
  outputDir: 'string',
  assetsDir: 'string',
  indexPath: 'string',
  filenameHashing: 'boolean',
  runtimeCompiler: 'boolean',
  transpileDependencies: 'boolean or array',
  productionSourceMap: 'boolean',
  parallel: 'boolean or number',
  pages: 'object',
  crossorigin: 'string',
  integrity: 'boolean',
  css: 'object',
  lintOnSave: 'boolean or string',
  devServer: 'object',
  terser: 'object',
  pwa: 'object',
  pluginOptions: 'object',
  chainWebpack: 'function',
  configureWebpack: 'object or function',
}

/** Vue CLI took a boolean as text too, as it comes from an env file. */
const isSwitch = (value: unknown): boolean => value === 'true' || value === 'false'

/** Checks the project's options, and fills in Vue CLI's defaults. */
export function completeOptions(
  { options, file }: GivenOptions,
  { logger, context }: PluginAPI,
): VueOptions {
  // A project that only hosts Vue CLI plugins does not start to publish its sources.
  const defaults = { ...defaultOptions(), productionSourceMap: Boolean(context.pkg.vueCli) }
  const given = Object.entries(options).filter(([, value]) => value !== undefined && value !== null)
  for (const [key, value] of given) {
    const wanted = Object.hasOwn(TYPES, key) ? TYPES[key] : undefined
    const type = Array.isArray(value) ? 'array' : typeof value
    if (!wanted) {
      logger.warn(
        `"${key}" in ${file} has no effect. ${didYouMean(key, Object.keys(TYPES))}`.trim(),
      )
    } else if (!wanted.includes(type) && !(wanted.includes('boolean') && isSwitch(value))) {
      throw new ToolError(`"${key}" in ${file} must be of type ${wanted}, not ${type}.`, {
        code: 'BAD_CONFIG',
        hint: 'Correct the value, or take the key out.',
      })
    }
  }
  const all = { ...defaults, ...Object.fromEntries(given) } as VueOptions
  const base = (options.publicPath ?? options.baseUrl ?? '/') as string
  // As in Vue CLI, a relative address is the empty one.
  all.publicPath = base === 'auto' ? base : base.replace(/[^/]$/, '$&/').replace(/^\.\//, '')
  all.css = { ...all.css, loaderOptions: { ...all.css.loaderOptions } }
  if (!isRecord(all.devServer)) all.devServer = {}
  return all
}

/**
 * Vue CLI's rule: the shell or an env file decides, and else any mode but `production` and `test`
 * is a development one. A project that only hosts Vue CLI plugins keeps the service's rule.
 */
export function nodeEnv(run: { mode: string; given?: string; pkg: Manifest }): string | undefined {
  if (!run.pkg.vueCli) return undefined
  return run.given ?? (['production', 'test'].includes(run.mode) ? run.mode : 'development')
}

interface GivenOptions {
  options: Settings
  /** Where they came from, as messages name it. */
  file: string
}

const NAMES = ['vue.config.js', 'vue.config.cjs', 'vue.config.mjs']

/** Reads `vue.config.js`, or else the `vue` key of package.json. */
export async function loadOptions(api: PluginAPI, standIn: StandIn): Promise<GivenOptions> {
  const { root, pkg, configFiles: files } = api.context
  const places = [process.env.VUE_CLI_SERVICE_CONFIG_PATH || [], NAMES]
    .flat()
    .map((name) => api.resolve(name))
  for (const place of places) files.add(place)
  const found = places.find((place) => fs.existsSync(place))
  const file = found ? path.relative(root, found) : 'the "vue" key of package.json'

  let options: unknown = structuredClone(pkg.vue ?? {})
  if (found) {
    if (pkg.vue) api.logger.warn(`The "vue" key of package.json is not read, since ${file} exists.`)
    try {
      const exported = await importFile(found, { files, standIn })
      options = await (typeof exported === 'function' ? (exported as Callback)() : exported)
    } catch (cause) {
      throw loadFailure(found, cause)
    }
  }
  if (isRecord(options)) return { options, file }
  throw new ToolError(`${file} does not give an object.`, {
    code: 'BAD_CONFIG',
    hint: 'Export an object, or a function that returns one.',
  })
}

/** Each page in its long form, with the template that Vue CLI would have found for it. */
export function listPages({ api, options }: VueProject): [string, PageOptions][] {
  return Object.entries(options.pages ?? {}).map(([name, given]) => {
    const page = typeof given === 'string' || Array.isArray(given) ? { entry: given } : given
    const { template = `public/${name}.html`, filename = `${name}.html` } = page
    const exists = fs.existsSync(api.resolve(templateFile(template)))
    return [
      name,
      {
        chunks: ['chunk-vendors', 'chunk-common', name],
        ...page,
        template: exists ? template : undefined,
        filename: inOutput({ api, options }, filename),
      },
    ]
  })
}

/** A path as seen from the output folder. */
export function inOutput(vue: Pick<VueProject, 'api' | 'options'>, file: string): string {
  const folder = vue.api.resolve(vue.options.outputDir)
  return path.relative(folder, path.resolve(folder, file)).replaceAll(path.sep, '/')
}

/** Sets the service's keys. One that vue.config.js leaves alone can still come from tool.config.js. */
export function passOptions(vue: VueProject): void {
  const { api, options } = vue
  const { args, command } = api.context
  if (command === 'build' && typeof args.dest === 'string') options.outputDir = args.dest
  const defaults = defaultOptions()
  for (const key of ['publicPath', 'outputDir', 'integrity', 'crossorigin'] as const) {
    if (options[key] !== defaults[key]) api.modifyUserConfig(key, options[key])
  }
  // Vue CLI joined this to the output folder, so a leading slash meant nothing.
  if (options.assetsDir) api.modifyUserConfig('assetsDir', options.assetsDir.replace(/^\/+/, ''))
  const wanted = options.transpileDependencies
  if (wanted === true || (wanted && wanted.length > 0)) {
    api.modifyUserConfig('transpileDependencies', wanted)
  }
  const pages = listPages(vue).map(([name, { entry, filename, chunks }]) => [
    name,
    // The page itself is made by html-webpack-plugin, which may write outside the output folder.
    { entry, chunks, ...(!filename?.startsWith('..') && { filename }) },
  ])
  if (pages.length > 0) api.modifyUserConfig('pages', Object.fromEntries(pages))
}
