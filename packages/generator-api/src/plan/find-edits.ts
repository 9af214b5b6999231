import { toProjectPath } from '../files/project-path.ts'
import { sameText } from '../files/text.ts'
import { overlay, type Files, type View } from '../files/view.ts'
import type { State } from '../ledger/timeline.ts'
import { otherNames } from '../merge/pair-files.ts'
import { castAfter } from './cast.ts'
import type { ChangeRequest } from './types.ts'

/**
 * The user's edits to the files that the new plugins touch. A trial run on the real files finds
 * them, so that these plugins can work on what is there now and not on what was once generated.
 */
export async function findEdits(
  request: ChangeRequest,
  disk: View,
  top: State,
  renamed: ReadonlyMap<string, string>,
): Promise<Files> {
  if (top.files.size === 0) return new Map()
  const touched = new Set<string>()
  let view: View = {
    read(path) {
      touched.add(path)
      return disk.read(path)
    },
    list(dir) {
      const found = disk.list(dir)
      const present = new Set(found)
      for (const [path, content] of top.files) {
        const isBelow = dir === '' || path.startsWith(`${dir}/`)
        if (isBelow && present.has(path) !== (content !== null)) touched.add(path)
      }
      return found
    },
  }
  const cast = castAfter(request)
  const added = (request.targets ?? []).filter(({ id }) => !request.ledger.plugins[id])
  try {
    for (const id of cast.order(added.map((target) => target.id))) {
      const run = await cast.run(id, added.find((target) => target.id === id)?.generator, view)
      view = overlay(view, run.result.files)
      await run.runPost(view)
    }
  } catch {
    // The trial lacks what the other plugins will change. A real fault shows in the real run.
  }
  for (const { id, generator } of request.targets ?? []) {
    if (!request.ledger.plugins[id]) continue
    // Of a plugin that runs again, only the injections go on top of the edits.
    const run = await cast.run(id, generator, disk, () => true).catch(() => undefined)
    for (const file of run?.result.injected ?? []) {
      const path = toProjectPath(request.root, file)
      for (const name of [path, ...otherNames(path, [])]) touched.add(name)
    }
  }
  for (const pair of renamed) {
    if (pair.some((name) => touched.has(name))) for (const name of pair) touched.add(name)
  }
  const edited = [...touched].filter(
    (path) => top.files.has(path) && !sameText(top.read(path), disk.read(path)),
  )
  return new Map(edited.map((path) => [path, disk.read(path)]))
}
