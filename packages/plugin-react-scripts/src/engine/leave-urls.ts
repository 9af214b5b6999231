import fs from 'node:fs'
import path from 'node:path'
import { unescape } from 'node:querystring'
import type { LoaderContext } from './loader-context.ts'

// Comments, strings and imports are matched only so that what they hold is passed over.
const ADDRESS =
  /\/\*[^]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|@import\s+url\(|\burl\(\s*['"]?(?:(\/(?!\/)[^'")?#]*)|(?!https?:|data:|file:)([a-z][\w+.-]+:))[^'")]*['"]?/gi
const CANDIDATE = /url\(\s*['"]?(\/(?!\/)|(?!https?:|data:)[a-z][\w+.-]+:)/i

/**
 * Leaves to the browser each `url()` that names no file of the project: one with a scheme such as
 * `about:`, and a path that only the server knows, which react-scripts took up to version 3.
 */
export function leaveUrls(loader: LoaderContext<unknown>, css: string): string {
  if (!CANDIDATE.test(css)) return css
  const roots = ['public', 'src', '.'].map((dir) => path.join(loader.rootContext, dir))
  return css.replace(ADDRESS, (match, absolute?: string, scheme?: string) => {
    if (!absolute && !scheme) return match
    if (absolute) {
      const name = unescape(absolute.trim())
      const places = [name, ...roots.map((root) => path.join(root, name))]
      if (places.some((file) => fs.existsSync(file))) return match
      loader.emitWarning(
        new Error(`${name} is not in public/ or src/, so the server must have it.`),
      )
    }
    return `/* webpackIgnore: true */${match}`
  })
}
