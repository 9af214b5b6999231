export const MANIFEST = 'package.json'

export const DEPENDENCY_FIELDS: readonly string[] = [
  'dependencies',
  'devDependencies',
  'optionalDependencies',
  'peerDependencies',
]

const FIELD_ORDER = [
  ...['name', 'version', 'private', 'description', 'license', 'type', 'main', 'exports'],
  ...['scripts', ...DEPENDENCY_FIELDS, 'overrides', 'resolutions'],
]

// The order that npm gives to dependencies, so that an install does not move them.
const compare = (a: string, b: string): number => a.localeCompare(b, 'en')

export const sortKeys = (keys: readonly string[]): string[] => keys.toSorted(compare)

export const isSorted = (keys: readonly string[]): boolean =>
  keys.every((key, index) => compare(keys[index - 1] ?? key, key) <= 0)

/** Where a new key belongs among `keys`, in the object of package.json that `parents` lead to. */
export function positionFor(
  key: string,
  keys: readonly string[],
  parents: readonly string[],
): number {
  const [field = '', deeper] = parents
  const rank = FIELD_ORDER.indexOf(key)
  if (parents.length === 0 && rank !== -1) {
    return keys.findLastIndex((other) => FIELD_ORDER.slice(0, rank).includes(other)) + 1
  }
  const isByName = [...DEPENDENCY_FIELDS, 'overrides', 'resolutions'].includes(field) && !deeper
  if (!isByName || !isSorted(keys)) return keys.length
  return keys.filter((other) => compare(other, key) < 0).length
}
