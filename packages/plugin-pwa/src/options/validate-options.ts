import { didYouMean, isRecord } from '@tool/shared-utils'

/** Says what is wrong with the value at a path, if anything. */
type Check = (value: unknown, at: string) => string | undefined

const is =
  (expected: string, test: (value: unknown) => boolean): Check =>
  (value, at) =>
    test(value) ? undefined : `${at} must be ${expected}.`

const listOf =
  (check: Check): Check =>
  (value, at) =>
    Array.isArray(value)
      ? value.map((item, index) => check(item, `${at}[${index}]`)).find(Boolean)
      : `${at} must be a list.`

const shape =
  (fields: Record<string, Check>, required: string[] = []): Check =>
  (value, at) => {
    if (!isRecord(value) || value instanceof RegExp) return `${at} must be an object.`
    const known = Object.keys(fields)
    const stray = Object.keys(value).find((key) => !known.includes(key))
    if (stray !== undefined) {
      return `${at}.${stray} is unknown. ${didYouMean(stray, known) || `Use ${known.join(', ')}.`}`
    }
    return known
      .filter((key) => value[key] !== undefined || required.includes(key))
      .map((key) => fields[key]?.(value[key], `${at}.${key}`))
      .find(Boolean)
  }

const isText = (value: unknown): boolean => typeof value === 'string' && value !== ''
const text = is('a string', isText)
const fileOrFalse = is('a file or false', (value) => value === false || isText(value))
const flag = is('true or false', (value) => typeof value === 'boolean')
const amount = is('a number above 0', (value) => typeof value === 'number' && value > 0)
const patterns = listOf(is('a regular expression', (value) => value instanceof RegExp))
const matcher = is('a string or a regular expression', (it) => isText(it) || it instanceof RegExp)

const HANDLERS = ['CacheFirst', 'CacheOnly', 'NetworkFirst', 'NetworkOnly', 'StaleWhileRevalidate']

const cacheFields = shape({
  cacheName: text,
  networkTimeoutSeconds: amount,
  expiration: shape({ maxEntries: amount, maxAgeSeconds: amount }),
  cacheableResponse: shape({ statuses: listOf(is('a status', Number.isInteger)) }, ['statuses']),
})

const cacheOptions: Check = (value, at) =>
  cacheFields(value, at) ??
  (isRecord(value) && value.expiration && !value.cacheName
    ? `${at}.expiration needs a cacheName beside it.`
    : undefined)

const handler = is(`one of ${HANDLERS.join(', ')}`, (value) => HANDLERS.includes(value as string))

const pwa = shape({
  name: text,
  themeColor: text,
  backgroundColor: text,
  manifest: is('an object', isRecord),
  scope: is('a path such as /shop/', (it) => typeof it === 'string' && /^\/(?!\/)/.test(it)),
  serviceWorker: fileOrFalse,
  workbox: shape({
    exclude: listOf(matcher),
    maximumFileSizeToCacheInBytes: amount,
    navigateFallback: fileOrFalse,
    navigateFallbackDenylist: patterns,
    ignoreURLParametersMatching: patterns,
    runtimeCaching: listOf(
      shape({ urlPattern: matcher, handler, options: cacheOptions }, ['urlPattern', 'handler']),
    ),
    skipWaiting: flag,
    clientsClaim: flag,
  }),
})

/** The `validation` of the `pwa` key. */
export function validateOptions(value: unknown): true | string {
  return pwa(value, 'pwa') ?? true
}
