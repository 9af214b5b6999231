import fs from 'node:fs'
import path from 'node:path'
import { findGuestEntry, resolveFrom } from './require-guest.ts'

const REQUEST = /\brequire(?:\.resolve)?\(\s*(['"`])([^'"`$\n]+)\1/g

export const requestsIn = (source: string): string[] =>
  [...source.matchAll(REQUEST)].map(([, , request = '']) => request)

/** The code of some entries of a plugin, and of its files that they require. */
export function guestSources(dir: string, entries: string[]): string[] {
  const files = new Set(entries.flatMap((entry) => findGuestEntry(dir, entry) ?? []))
  const sources: string[] = []
  for (const file of files) {
    const source = fs.readFileSync(file, 'utf8')
    sources.push(source)
    for (const request of requestsIn(source)) {
      const next = request.startsWith('.') && resolveFrom(path.dirname(file), request)
      if (next && /\.c?js$/.test(next)) files.add(next)
    }
  }
  return sources
}
