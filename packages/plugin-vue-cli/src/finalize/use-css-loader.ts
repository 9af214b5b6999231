import { ownModule, ownPath, type Settings } from '@tool/compat'
import type { RawConfig } from '@tool/service'
import { isRecord } from '@tool/shared-utils'
import { EXTRACT_LOADER } from '../chain/shape-styles.ts'
import type { PluginClass, VueProject } from '../vue-project.ts'
import { listRules, loaderPackage, usesOf, type Rule } from './rules.ts'

type ExtractPlugin = PluginClass<Settings> & { loader: string }

/** The options of css-loader 1 to 6, as version 6 takes them. */
function upgrade(given: Settings, { cliVersion }: VueProject): Settings {
  const { localsConvention, camelCase, onlyLocals, minimize: _, modules, url, ...options } = given
  const convention =
    localsConvention ?? (camelCase === 'only' ? 'camelCaseOnly' : camelCase && 'camelCase')
  const { context, hashPrefix, auto, ...own } = isRecord(modules) ? modules : ({} as Settings)
  const renamed = Object.entries({
    auto,
    exportLocalsConvention: convention || undefined,
    exportOnlyLocals: onlyLocals,
    localIdentContext: context,
    localIdentHashSalt: hashPrefix,
  }).filter(([, value]) => value !== undefined)
  if (url !== undefined) options.url = typeof url === 'function' ? { filter: url } : url
  if (modules) return { ...options, modules: { ...own, ...Object.fromEntries(renamed) } }
  return cliVersion < 5 ? { ...options, modules: 'icss' } : options
}

/** Takes out the loader that scopes style blocks. It has to run before `css-loader`, not last. */
function takeScopingLoaders(config: RawConfig): Rule['use'] {
  const isScoping = (rule: Rule): boolean =>
    rule.enforce === 'post' &&
    usesOf(rule).some(({ loader }) => /style-?(post)?-?loader/i.test(loader))
  const rule = listRules(config).find(isScoping)
  const uses = rule?.use
  if (rule) Object.assign(rule, { use: [], oneOf: [] })
  return uses
}

/** Styles through `css-loader`, as Vue CLI had them. */
export function useCssLoader(
  config: RawConfig,
  rules: Rule[],
  vue: VueProject,
  extractOptions: Settings | undefined,
): void {
  const { bundler } = vue.api
  const extractPlugin = (): ExtractPlugin =>
    bundler.name === 'rspack'
      ? (Reflect.get(bundler, 'CssExtractRspackPlugin') as ExtractPlugin)
      : ownModule('mini-css-extract-plugin')
  const scoping = takeScopingLoaders(config) ?? []
  for (const rule of rules) {
    rule.type = 'javascript/auto'
    rule.use = usesOf(rule).flatMap((use) => {
      if (use.loader === EXTRACT_LOADER) {
        const { hmr: _, reloadAll: __, ...options } = use.options ?? {}
        return { loader: extractPlugin().loader, options }
      }
      if (loaderPackage(use) !== 'css-loader') return use
      const options = upgrade(use.options ?? {}, vue)
      const cssLoader = { loader: ownPath('css-loader'), options }
      return rule.resourceQuery ? [cssLoader, ...scoping] : cssLoader
    })
  }
  config.experiments = { ...config.experiments, css: false }
  if (!extractOptions) return
  const filename = config.output?.cssFilename
  config.plugins?.push(new (extractPlugin())({ filename, ...extractOptions }))
}
