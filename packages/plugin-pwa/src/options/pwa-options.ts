import { didYouMean, isRecord } from '@tool/shared-utils'
import * as v from 'valibot'

// Each message continues a sentence that starts with the path of the value.

const listOf = (item: v.GenericSchema) => v.array(item, 'must be a list.')

const anyObject = v.custom<Record<string, unknown>>(isRecord, 'must be an object.')

/** An object with no other keys than these. Only those in `required` have to be there. */
function object(fields: Record<string, v.GenericSchema>, required: string[] = []) {
  const known = Object.keys(fields)
  const unknownKey = ({ input }: v.StrictObjectIssue): string =>
    `is unknown. ${didYouMean(String(input), known) || `Use ${known.join(', ')}.`}`
  // A missing key is checked as `null`, so that its message says what belongs there.
  const entries = Object.entries(fields).map(
    ([key, field]) => [key, v.optional(field, required.includes(key) ? null : undefined)] as const,
  )
  return v.pipe(anyObject, v.strictObject(Object.fromEntries(entries), unknownKey))
}

const filled = v.pipe(v.string(), v.nonEmpty())
const text = v.message(filled, 'must be a string.')
const fileOrFalse = v.message(v.union([v.literal(false), filled]), 'must be a file or false.')
const flag = v.boolean('must be true or false.')
const amount = v.message(v.pipe(v.number(), v.gtValue(0)), 'must be a number above 0.')
const status = v.message(v.pipe(v.number(), v.integer()), 'must be a status.')
const patterns = listOf(v.instance(RegExp, 'must be a regular expression.'))
const matcher = v.message(
  v.union([filled, v.instance(RegExp)]),
  'must be a string or a regular expression.',
)

const HANDLERS = ['CacheFirst', 'CacheOnly', 'NetworkFirst', 'NetworkOnly', 'StaleWhileRevalidate']
const handler = v.picklist(HANDLERS, `must be one of ${HANDLERS.join(', ')}.`)

const cacheOptions = v.pipe(
  object({
    cacheName: text,
    networkTimeoutSeconds: amount,
    expiration: object({ maxEntries: amount, maxAgeSeconds: amount }),
    cacheableResponse: object({ statuses: listOf(status) }, ['statuses']),
  }),
  v.forward(
    v.check(
      ({ expiration, cacheName }) => !expiration || !!cacheName,
      'needs a cacheName beside it.',
    ),
    ['expiration'],
  ),
)

const pwa = object({
  name: text,
  themeColor: text,
  backgroundColor: text,
  manifest: anyObject,
  scope: v.message(v.pipe(v.string(), v.regex(/^\/(?!\/)/)), 'must be a path such as /shop/.'),
  serviceWorker: fileOrFalse,
  workbox: object({
    exclude: listOf(matcher),
    maximumFileSizeToCacheInBytes: amount,
    navigateFallback: fileOrFalse,
    navigateFallbackDenylist: patterns,
    ignoreURLParametersMatching: patterns,
    runtimeCaching: listOf(
      object({ urlPattern: matcher, handler, options: cacheOptions }, ['urlPattern', 'handler']),
    ),
    skipWaiting: flag,
    clientsClaim: flag,
  }),
})

/** The `validation` of the `pwa` key. */
export function validateOptions(value: unknown): true | string {
  const { issues } = v.safeParse(pwa, value)
  if (!issues) return true
  // A misspelt key comes first, since it explains why a required one is missing.
  const { path = [], message } = issues.find(({ expected }) => expected === 'never') ?? issues[0]
  const steps = path.map(({ key }) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`))
  return `pwa${steps.join('')} ${message}`
}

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
