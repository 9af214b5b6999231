/** The versions that the service runs with. */
export const WEBPACK_RANGE = '^5.113.0'
export const DEV_SERVER_RANGE = '^5.2.7'

/** The lowest version of a range, or nothing for a tag, a path or a URL. */
export function lowest(range: string | undefined): number[] | undefined {
  const found = /^(?:npm:.+@)?[\s~^>=v]*(\d+)(?:\.(\d+))?(?:\.(\d+))?/.exec(range ?? '')
  return found?.slice(1).map((part) => Number(part ?? 0))
}

/** Whether a range allows a version below `version`. A lockfile may well hold that one. */
export function startsBelow(range: string | undefined, version: string): boolean {
  const [from, limit] = [lowest(range), lowest(version)]
  if (!from || !limit) return false
  const gaps = from.map((part, at) => part - (limit[at] ?? 0))
  return (gaps.find((gap) => gap !== 0) ?? 0) < 0
}
