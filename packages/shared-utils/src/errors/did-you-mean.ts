import { distance } from 'fastest-levenshtein'

/** `Did you mean "x"? ` for the nearest of `names`, or an empty string when none is near. */
export function didYouMean(typed: string, names: Iterable<string>): string {
  const [best] = [...names]
    .map((name) => ({ name, edits: distance(typed.toLowerCase(), name.toLowerCase()) }))
    .sort((a, b) => a.edits - b.edits)
  const isNear = best && best.edits <= Math.max(2, Math.floor(typed.length / 2.5))
  return isNear ? `Did you mean "${best.name}"? ` : ''
}
