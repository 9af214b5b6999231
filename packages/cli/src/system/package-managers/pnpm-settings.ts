import { isRecord, ToolError } from '@tool/shared-utils'
import { Document, isMap, parseDocument } from 'yaml'

export const PNPM_SETTINGS = 'pnpm-workspace.yaml'

/**
 * Sets entries of one map in the text of a pnpm-workspace.yaml, or deletes those that are
 * `undefined`. Comments, indentation and line endings stay.
 */
export function setPnpmEntries(
  text: string,
  key: string,
  entries: Record<string, unknown>,
): string {
  const document = parseDocument(text)
  if (document.errors[0]) {
    throw new ToolError(`${PNPM_SETTINGS} is not valid YAML: ${document.errors[0].message}`, {
      code: 'BAD_YAML',
      file: PNPM_SETTINGS,
      hint: 'Correct it, then run the command again.',
    })
  }
  const all: unknown = document.toJS()
  const present = isRecord(all) && isRecord(all[key]) ? all[key] : {}
  const changed = Object.entries(entries).filter(([name, value]) => present[name] !== value)
  if (changed.length === 0) return text

  const eol = text.includes('\r\n') ? '\r\n' : '\n'
  const indent = /^ +(?=[^\s#])/m.exec(text)?.[0].length ?? 2
  const print = (edited: Document): string =>
    edited
      .toString({ indent, indentSeq: !/^- /m.test(text), singleQuote: true, lineWidth: 0 })
      .replace(/\r?\n/g, eol)
  if (!document.has(key) && !(isMap(document.contents) && document.contents.flow)) {
    const added = print(new Document({ [key]: Object.fromEntries(changed) }))
    return text + (text === '' || text.endsWith('\n') ? '' : eol) + added
  }
  if (!isMap(document.get(key))) document.set(key, document.createNode({}))
  for (const [name, value] of changed) {
    if (value === undefined) document.deleteIn([key, name])
    else document.setIn([key, name], value)
  }
  const map = document.get(key)
  if (isMap(map) && map.items.length === 0) document.delete(key)
  return isMap(document.contents) && document.contents.items.length === 0 ? '' : print(document)
}
