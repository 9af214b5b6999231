import fs from 'node:fs'
import path from 'node:path'
import { unescape } from 'node:querystring'
import type { ChildNode, Plugin } from 'postcss'
import type { LoaderContext } from './loader-context.ts'

/** Whether a rule, or something that becomes rules, stands before an `@import`. */
export function hasLateImport(css: string): boolean {
  const last = css.lastIndexOf('@import')
  return last > 0 && /\{|@tailwind|@import-/.test(css.slice(0, last))
}

const mayLead = (node: ChildNode): boolean =>
  node.type === 'comment' ||
  (node.type === 'atrule' && !node.nodes && /^(charset|import|layer)$/.test(node.name))

/** css-loader moved each `@import` to the top. Native CSS refuses one that comes after a rule. */
export const hoistImports: Plugin = {
  postcssPlugin: 'hoist-imports',
  OnceExit(root) {
    // Inside a block it never had an effect.
    root.walkAtRules('import', (node) => void (node.parent !== root && node.remove()))
    const first = root.nodes.find((node) => !mayLead(node))
    for (const node of first ? root.nodes.slice(root.index(first)) : []) {
      if (node.type === 'atrule' && node.name === 'import') first?.before(node)
    }
  },
}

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
