/** How requests for files outside the build are cached. */
export interface RuntimeCaching {
  /** A full URL or path, or a pattern. For another origin, it must match from the URL's start. */
  urlPattern: string | RegExp
  handler: 'CacheFirst' | 'CacheOnly' | 'NetworkFirst' | 'NetworkOnly' | 'StaleWhileRevalidate'
  options?: {
    cacheName?: string
    networkTimeoutSeconds?: number
    /** Needs `cacheName`. */
    expiration?: { maxEntries?: number; maxAgeSeconds?: number }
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
  /** The colour of the browser's bars. */
  themeColor?: string
  /** The colour of the splash screen. */
  backgroundColor?: string
  /** Fields of the web app manifest. They replace the generated ones. */
  manifest?: Record<string, unknown>
  /** The path of the pages, when `publicPath` is on another host. Default: `/`. */
  scope?: string
  /** The source of your own service worker, or `false` to withdraw the one that users have. */
  serviceWorker?: string | false
  workbox?: WorkboxOptions
}
