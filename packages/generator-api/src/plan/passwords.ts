import { holdsMark, placeholderFor } from '../ledger/secrets.ts'
import type { State } from '../ledger/timeline.ts'
import type { ChangeRequest } from './types.ts'

/** The passwords of the targets, by placeholder: as given, or else as found in the project. */
export function targetSecrets(
  request: ChangeRequest,
  found: ReadonlyMap<string, string>,
): Map<string, string> {
  const entries = (request.targets ?? []).flatMap(({ id, answers, secrets = [] }) =>
    secrets.flatMap((name): [string, string][] => {
      const mark = placeholderFor(id, name)
      const value = answers[name] ?? found.get(mark)
      return typeof value === 'string' && value !== '' ? [[mark, value]] : []
    }),
  )
  return new Map(entries)
}

/** Missing files whose password is given again: a fresh clone lacks them, as git ignores them. */
export function lostWithPassword(request: ChangeRequest, top: State): string[] {
  const marks = [...targetSecrets(request, new Map()).keys()]
  return [...top.files]
    .filter(
      ([path, text]) => marks.some((mark) => holdsMark(text, mark)) && !request.disk.read(path),
    )
    .map(([path]) => path)
}
