/** How requests for files outside the build are cached. */
interface RuntimeCaching {
  /** A full URL or path, or a pattern. For another origin, it must match from the URL's start. */
  urlPattern: string | RegExp
  /** The Workbox strategy. */
  handler: 'CacheFirst' | 'CacheOnly' | 'NetworkFirst' | 'NetworkOnly' | 'StaleWhileRevalidate'
  /** The strategy's settings. */
  options?: {
    /** The cache that holds the responses. Default: one that all rules share. */
    cacheName?: string
    /** With `NetworkFirst`, how long to wait before the cache answers. */
    networkTimeoutSeconds?: number
    /** How many responses to keep, and for how long. Needs `cacheName`. */
    expiration?: { maxEntries?: number; maxAgeSeconds?: number }
    /** The statuses of the responses to keep. 0 stands for an opaque one. */
    cacheableResponse?: { statuses: number[] }
  }
}

/** Named as in Workbox. */
export interface WorkboxOptions {
  /** Output files not to precache, by name or pattern. */
  exclude?: (string | RegExp)[]
  /** A larger file is not precached, and the build warns. Default: 5 MiB. */
  maximumFileSizeToCacheInBytes?: number
  /** The page for addresses that cannot be reached, or `false`. Default: `index.html`. */
  navigateFallback?: string | false
  /** Paths that never get that page. */
  navigateFallbackDenylist?: RegExp[]
  /** Query parameters that make no difference to a precached file. Default: tracking ones. */
  ignoreURLParametersMatching?: RegExp[]
  /** How other requests are cached. The first rule that matches applies. */
  runtimeCaching?: RuntimeCaching[]
  /** Whether a new version takes over open pages at once. Default: false. */
  skipWaiting?: boolean
  /** Whether the first visit is controlled without a reload. Default: true. */
  clientsClaim?: boolean
}

/** The `pwa` key of the config. */
export interface PwaOptions {
  /** The installed app's name. Default: the name in package.json. */
  name?: string
  /** The colour of the browser's bars. Default: `#5b4ee4`. */
  themeColor?: string
  /** The colour of the splash screen. Default: `#ffffff`. */
  backgroundColor?: string
  /** Fields of the web app manifest. They replace the generated ones. */
  manifest?: Record<string, unknown>
  /** The path of the pages, when `publicPath` is on another host. Default: `/`. */
  scope?: string
  /** The source of your own service worker, or `false` to withdraw the one that users have. */
  serviceWorker?: string | false
  /** What the service worker stores, and when it takes over. */
  workbox?: WorkboxOptions
}
