import path from 'node:path'
import type {
  CompilerOptions,
  SFCBlock,
  SFCScriptCompileOptions,
  SFCTemplateCompileOptions,
} from 'vue/compiler-sfc'
import { matchRules, type RuleEffects } from './match-rules.ts'

/** A request for one block, which the rules see under a name such as App.vue.scss. */
export function blockRequest(context: LoaderContext, extension: string, query: string): string {
  const file = `./${path.basename(context.resourcePath)}`
  const [, loader = '', ident = ''] =
    /^([^?]*)(.*)/.exec(context.loaders[context.loaderIndex]?.request ?? '') ?? []
  // The request ends up in hashes, which must not depend on where the project is.
  const relative = path.relative(context.context, loader)
  const near = path.isAbsolute(relative) ? relative : `./${relative.replaceAll(path.sep, '/')}`
  return JSON.stringify(`${file}.${extension}${query}!=!${near}${ident}!${file}${query}`)
}

export interface LoaderContext {
  rootContext: string
  context: string
  resourcePath: string
  resourceQuery: string
  target?: string
  sourceMap?: boolean
  loaders: { request: string }[]
  loaderIndex: number
  _compilation: object
  _compiler: { webpack: unknown; options: { module: { rules: unknown[] } } }
  cacheable(isCacheable: boolean): void
  addDependency(file: string): void
  async(): (error: Error | null, code?: string, map?: unknown) => void
  callback(error: Error | null, code?: string, map?: unknown): void
}

interface VueOptions extends Pick<
  SFCScriptCompileOptions,
  'babelParserPlugins' | 'propsDestructure'
> {
  compilerOptions?: CompilerOptions
  transformAssetUrls?: SFCTemplateCompileOptions['transformAssetUrls']
  customElement?: boolean | RegExp
  experimentalInlineMatchResource?: boolean
  /** `false` leaves every component to `rspack-vue-loader`. */
  onePass?: boolean
}

/** One run of the loader on one component. */
export interface Visit {
  context: LoaderContext
  source: string
  options: VueOptions
  /** What the rules do to a block of this file, apart from this plugin's own loaders. */
  effectsOf(extension: string, query: string): RuleEffects
}

export interface Output {
  code: string
  map?: object
}

const VUE_LOADER = /(^|[\\/])rspack-vue-loader([\\/]dist[\\/]index\.js)?$/
/** This plugin's loaders whose work the one pass does too. */
export const OWN_LOADERS: RegExp =
  /[\\/]((prop-types|style-lines|vue-encoding)-loader\.[cm]js|stylePostLoader\.js)$/
const KNOWN_OPTIONS =
  /^(compilerOptions|transformAssetUrls|babelParserPlugins|propsDestructure|customElement|hotReload|experimentalInlineMatchResource|onePass)$/

/** The Vue loader's options for a file, unless they or its other loaders rule out the one pass. */
export function supportedOptions(context: LoaderContext): VueOptions | undefined {
  const { resourcePath: resource } = context
  const probe = { resource, realResource: resource, resourceQuery: '' }
  const { uses } = matchRules(context._compiler.options.module.rules, probe)
  const [use, another] = uses.filter(({ loader }) => VUE_LOADER.test(loader))
  if (typeof use?.options !== 'object' || another || context.target === 'node') return undefined
  const options = use.options as VueOptions
  const { customElement = /\.ce\.vue$/ } = options
  const isElement = customElement instanceof RegExp ? customElement.test(resource) : customElement
  const areKnown = Object.keys(options).every((key) => KNOWN_OPTIONS.test(key))
  const isWanted = options.onePass !== false && options.experimentalInlineMatchResource
  return areKnown && isWanted && !isElement ? options : undefined
}

export function startVisit(context: LoaderContext, source: string, options: VueOptions): Visit {
  const rules = context._compiler.options.module.rules
  const { resourcePath: realResource } = context
  const effectsOf = (extension: string, resourceQuery: string): RuleEffects => {
    const resource = `${realResource}.${extension}`
    const { uses, ...rest } = matchRules(rules, { resource, realResource, resourceQuery })
    return { ...rest, uses: uses.filter(({ loader }) => !OWN_LOADERS.test(loader)) }
  }
  return { context, source, options, effectsOf }
}

/** A block's attributes, spelled as the Vue loader does, so that the same rules match. */
export function attributesQuery(attrs: SFCBlock['attrs'], lang: string): string {
  return Object.entries({ ...attrs, lang })
    .filter(([name]) => !/^(id|index|src|type)$/.test(name))
    .map(([name, value]) => `&${encodeURIComponent(name)}=${encodeURIComponent(value)}`)
    .join('')
}
