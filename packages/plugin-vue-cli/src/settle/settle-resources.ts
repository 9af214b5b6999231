import nodePath from 'node:path'
import { loaderPackage, type Use } from './rules.ts'

/** The loaders that put shared files before each stylesheet, and the option that lists them. */
const OPTIONS: Record<string, string> = {
  'style-resources-loader': 'patterns',
  'sass-resources-loader': 'resources',
}

// A class of one character escapes on Windows too, where a backslash separates folders.
const escapeGlob = (name: string): string => name.replace(/[[*?]|(?<=[!+@])\(/g, '[$&]')

/** A pattern in which the folders that it shares with the project's path match only themselves. */
export function withLiteralRoot(
  pattern: string,
  root: string,
  path: typeof nodePath = nodePath,
): string {
  if (escapeGlob(root) === root) return pattern
  const folders = root.split(path.sep)
  const parts = path.resolve(root, pattern).split(path.sep)
  const firstOwn = parts.findIndex((part, index) => part !== folders[index])
  return parts.map((part, index) => (index < firstOwn ? escapeGlob(part) : part)).join('/')
}

/** These loaders read a whole path as a glob, and find nothing below a folder such as `[1]`. */
export function finalizeResources(use: Use, root: string): void {
  const name = loaderPackage(use)
  const key = Object.hasOwn(OPTIONS, name) && OPTIONS[name]
  if (!key || use.options?.[key] === undefined) return
  const patterns = [use.options[key]]
    .flat()
    .map((pattern: unknown) =>
      typeof pattern === 'string' ? withLiteralRoot(pattern, root) : pattern,
    )
  use.options = { ...use.options, [key]: patterns }
}
