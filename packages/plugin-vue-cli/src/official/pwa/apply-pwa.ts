import fs from 'node:fs'
import { expectPackages, idleWorker, type Settings } from '@tool/compat'
import type { Chain } from '@tool/service'
import { readJsonObject, ToolError } from '@tool/shared-utils'
import type { VueProject } from '../../vue-project.ts'
import { bundlerFile } from '../chain-parts.ts'
import type { PwaOptions } from './head-tags.ts'

const RENAMED: Record<string, string> = {
  navigateFallbackBlacklist: 'navigateFallbackDenylist',
  navigateFallbackWhitelist: 'navigateFallbackAllowlist',
  dontCacheBustUrlsMatching: 'dontCacheBustURLsMatching',
  ignoreUrlParametersMatching: 'ignoreURLParametersMatching',
  modifyUrlPrefix: 'modifyURLPrefix',
}

/** These said where the parts of the worker go. Workbox now decides that. */
const OBSOLETE = /^(importWorkboxFrom|importsDirectory|precacheManifestFilename)$/

/** Turns the options of Workbox 3 and 4 into today's. */
function workboxOptions(old: Settings, warn: (text: string) => void): Settings {
  // Version 4 had no limit.
  const options: Settings = { maximumFileSizeToCacheInBytes: Number.MAX_SAFE_INTEGER }
  for (const [key, value] of Object.entries(old)) {
    if (/^(glob|templatedU)/.test(key)) {
      warn(`Workbox no longer has the option ${key}. List such files in additionalManifestEntries.`)
    } else if (!OBSOLETE.test(key)) options[RENAMED[key] ?? key] = value
  }
  if (Array.isArray(options.runtimeCaching)) {
    options.runtimeCaching = (options.runtimeCaching as Settings[]).map(
      ({ handler, ...route }) => ({
        ...route,
        handler:
          typeof handler === 'string' ? handler.replace(/^./, (c) => c.toUpperCase()) : handler,
      }),
    )
  }
  return options
}

const NOT_CACHED = [/\.map$/, /img\/icons\//, /favicon\.ico$/, /^manifest.*\.js?$/]

const badConfig = (message: string, hint: string): ToolError =>
  new ToolError(message, { code: 'BAD_CONFIG', hint })

function offerNames(vue: VueProject, config: Chain): void {
  const { context, resolve } = vue.api
  const options = (vue.options.pwa ?? {}) as PwaOptions
  const { workboxPluginMode: mode = 'GenerateSW' } = options
  if (mode !== 'GenerateSW' && mode !== 'InjectManifest') {
    throw badConfig(`pwa.workboxPluginMode is "${mode}".`, 'Use GenerateSW or InjectManifest.')
  }
  if ((context.args.target ?? 'app') !== 'app') return

  const { name } = context.pkg
  const manifestOptions = options.manifestOptions ?? readJsonObject(resolve('public/manifest.json'))
  // Most releases of version 4 neither linked this icon nor gave the project one.
  const lacksSvg = vue.cliVersion < 5 && !fs.existsSync(resolve('public/img/icons/favicon.svg'))
  const iconPaths = { ...(lacksSvg && { faviconSVG: null }), ...options.iconPaths }
  const all = { name, ...options, manifestOptions, iconPaths }
  config.plugin('pwa').use(bundlerFile('pwa-plugin'), [all])
  if (!context.isProduction) return
  const defaults = { exclude: [...NOT_CACHED], ...(mode === 'GenerateSW' && { cacheId: name }) }
  const settings = { ...defaults, ...options.workboxOptions }
  config.plugin('workbox').use(bundlerFile('workbox-plugin'), [settings])
}

/**
 * Picks the Workbox version that the worker was written for. Returns whether the project's own is
 * needed.
 */
function finalizeWorker(vue: VueProject, { plugins }: Chain): boolean {
  const plugin = plugins.get('workbox')
  if (plugin?.get('plugin') !== bundlerFile('workbox-plugin')) return false
  const { workboxPluginMode: mode = 'GenerateSW' } = (vue.options.pwa ?? {}) as PwaOptions
  const [options = {}] = plugin.get('args') as Settings[]
  const { swSrc, importWorkboxFrom = 'cdn' } = options
  const source = typeof swSrc === 'string' ? vue.api.resolve(swSrc) : ''
  if (mode === 'InjectManifest' && !fs.existsSync(source)) {
    const hint = "Set it to the path of your service worker, from the project's root."
    throw badConfig('pwa.workboxOptions.swSrc does not name a file.', hint)
  }

  if (vue.cliVersion < 5 && mode === 'InjectManifest') {
    if (importWorkboxFrom !== 'cdn' && importWorkboxFrom !== 'disabled') {
      vue.warn("importWorkboxFrom is not used: the worker loads Workbox 4 from Google's CDN.")
    }
    plugin.use(bundlerFile('precache-plugin'), [options])
    return false
  }
  plugin.set('args', [vue.cliVersion < 5 ? workboxOptions(options, vue.warn) : options, mode])
  return true
}

/** The `pwa` key: a manifest, icons, and a service worker in production. */
export function applyPwa(vue: VueProject): void {
  const { api } = vue
  let needsWorkbox = false
  vue.chainWebpack((config) => offerNames(vue, config))
  vue.afterChain((config) => (needsWorkbox = finalizeWorker(vue, config)))
  api.onHook('afterConfig', async () => {
    if (!needsWorkbox) return
    await expectPackages(api.context.root, { 'workbox-webpack-plugin': 7 }, 'The pwa key')
  })
  if (!api.context.isProduction) api.configureDevServer((app) => void app.use(idleWorker('/')))
}
