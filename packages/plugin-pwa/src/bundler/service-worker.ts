import { CacheableResponsePlugin } from 'workbox-cacheable-response'
import { ExpirationPlugin } from 'workbox-expiration'
import { cleanupOutdatedCaches, matchPrecache, precacheAndRoute } from 'workbox-precaching'
import { NavigationRoute, registerRoute } from 'workbox-routing'
import {
  CacheFirst,
  CacheOnly,
  NetworkFirst,
  NetworkOnly,
  StaleWhileRevalidate,
} from 'workbox-strategies'
import type { WorkboxOptions } from '../options/pwa-options.ts'
import type { PrecacheEntry } from '../output/list-precache.ts'

declare const self: { __WB_MANIFEST: PrecacheEntry[]; __WB_OPTIONS: WorkboxOptions }

const STRATEGIES = { CacheFirst, CacheOnly, NetworkFirst, NetworkOnly, StaleWhileRevalidate }

const {
  ignoreURLParametersMatching,
  navigateFallback = 'index.html',
  navigateFallbackDenylist: denylist,
  runtimeCaching = [],
} = self.__WB_OPTIONS

precacheAndRoute(self.__WB_MANIFEST, { ignoreURLParametersMatching })
cleanupOutdatedCaches()

for (const { urlPattern, handler, options = {} } of runtimeCaching) {
  const { expiration, cacheableResponse, ...rest } = options
  const plugins = [
    ...(expiration ? [new ExpirationPlugin(expiration)] : []),
    ...(cacheableResponse ? [new CacheableResponsePlugin(cacheableResponse)] : []),
  ]
  registerRoute(urlPattern, new STRATEGIES[handler]({ ...rest, plugins }))
}

if (navigateFallback) {
  // The server is asked first, so that its own pages, such as a login or a download, still work.
  const openPage = ({ request }: { request: Request }): Promise<Response> =>
    fetch(request).catch(async () => (await matchPrecache(navigateFallback)) ?? Response.error())
  registerRoute(new NavigationRoute(openPage, { denylist }))
}
