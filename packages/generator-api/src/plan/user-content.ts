import { isDeepStrictEqual } from 'node:util'
import { isToolError, parseJson } from '@tool/shared-utils'
import { editJson } from '../code/edit-json.ts'
import { fromText, isBinary, toText } from '../files/text.ts'
import type { Content, Files, View } from '../files/view.ts'
import type { Timeline } from '../ledger/timeline.ts'
import type { Layer } from '../ledger/types.ts'
import type { Overwrite } from '../package/extend-package.ts'
import { MANIFEST } from '../package/key-order.ts'
import { mergeDeep, valueAt } from '../package/merge-deep.ts'

/**
 * For a file that holds work of the user on top of `layers`: what it was before they touched it,
 * which is `null` for a file of their own. `undefined` when all of it is generated.
 */
export function beforeUser(
  path: string,
  bottom: View,
  layers: readonly Layer[],
): Content | undefined {
  const origin = bottom.read(path)
  let content = origin
  let untouched: Content | undefined = origin === null ? undefined : null
  for (const [height, { kind, files, replaced, renames }] of layers.entries()) {
    if (!files.has(path)) continue
    // A migrator may rework the user's code in any way, so its output counts as theirs.
    if ((kind === 'edits' || kind === 'migrate') && untouched === undefined) untouched = content
    if (replaced.has(path)) untouched = undefined
    const source = renames.get(path)
    if (source && untouched === undefined)
      untouched = beforeUser(source, bottom, layers.slice(0, height))
    content = files.get(path) ?? null
  }
  return content === null ? undefined : untouched
}

export const wordsOf = (content: Content): string[] =>
  content === null || isBinary(content)
    ? []
    : (toText(content)
        .toLowerCase()
        .match(/[\p{L}\d]+/gu) ?? [])

/** True when a plugin read a file, but most of what the user added is in none of its output. */
export function losesEdits(untouched: Content, edited: Content, output: Files): boolean {
  const generated = new Set(wordsOf(untouched))
  const added = [...new Set(wordsOf(edited))].filter((word) => !generated.has(word))
  const written = new Set([...output.values()].flatMap(wordsOf))
  return added.filter((word) => written.has(word)).length * 2 < added.length
}

export function parseManifest(content: Content): unknown {
  try {
    return content && parseJson(toText(content), MANIFEST)
  } catch (error) {
    if (isToolError(error)) return null
    throw error
  }
}

/** The merge base of package.json without the user's values that plugins now overwrite. */
export function withoutContested(old: Timeline, overwrites: readonly Overwrite[]): Content {
  const base = old.top.read(MANIFEST)
  if (base === null || overwrites.length === 0) return base
  const history = old.moments
    .filter(({ layer }) => layer.files.has(MANIFEST))
    .map(({ layer, below, after }) => ({
      isUser: layer.kind === 'edits',
      below: parseManifest(below.read(MANIFEST)),
      after: parseManifest(after.read(MANIFEST)),
    }))
  let manifest = parseManifest(base)
  for (const { keys, previous } of overwrites) {
    const setter = history.findLast(
      ({ below, after }) => !isDeepStrictEqual(valueAt(below, keys), valueAt(after, keys)),
    )
    if (!isDeepStrictEqual(valueAt(manifest, keys), previous) || setter?.isUser === false) continue
    const removal = keys.reduceRight<unknown>((inner, key) => ({ [key]: inner }), null)
    manifest = mergeDeep(manifest, removal, { prune: true })
  }
  return fromText(editJson(toText(base), manifest, MANIFEST), base, MANIFEST)
}
