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
