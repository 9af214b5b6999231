import parse from 'semver/functions/parse.js'

/** False when either is no version. */
export function isNewer(version: string, than: string): boolean {
  const [a, b] = [parse(version), parse(than)]
  return a !== null && b !== null && a.compare(b) > 0
}
