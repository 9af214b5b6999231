import type { FileChange } from '@tool/generator-api/internal'
import { decodeText, detectEncoding, isRecord, parseJsonObject } from '@tool/shared-utils'
import { applyEdits, modify } from 'jsonc-parser'

const NPM_LOCKFILES = ['package-lock.json', 'npm-shrinkwrap.json']

/** Gives package.json and npm's lockfile the project's name. Their other lines stay. */
export function setPackageName(change: FileChange, name: string): FileChange {
  const { path, after } = change
  if (!after || (path !== 'package.json' && !NPM_LOCKFILES.includes(path))) return change
  const label = `The template's ${path}`
  const decoded = decodeText(after, label)
  const { packages, name: oldName } = parseJsonObject(decoded, label)
  const places = [['name']]
  if (path !== 'package.json' && isRecord(packages) && isRecord(packages[''])) {
    places.push(['packages', '', 'name'])
  }
  // Package managers read UTF-8 only, so any other encoding is converted.
  let text = detectEncoding(after) === 'utf-8' ? after.toString().replace(/^\uFEFF/, '') : decoded
  // A missing name gets a line of its own, indented like the first key.
  const lineStart = /^\s*\{(\r?\n[ \t]*)"/.exec(text)?.[1]
  if (oldName === undefined && lineStart) text = text.replace('{', `{${lineStart}"name": "",`)
  for (const place of places) {
    text = applyEdits(text, modify(text, place, name, { getInsertionIndex: () => 0 }))
  }
  return { ...change, after: Buffer.from(text) }
}
