import type { Settings } from '@tool/compat'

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
export function workboxOptions(old: Settings, warn: (text: string) => void): Settings {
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
