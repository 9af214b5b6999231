import fs from 'node:fs'
import type { Plugin } from 'vite'
import { rulesFor, usesFor, type Rule } from './match-rules.ts'
import type { BuildSettings } from './read-build.ts'
import { runLoaders } from './run-loaders.ts'

const SCRIPT = /\.[cm]?[jt]sx?$/
const LEFT_TO_VITE = /\.(vue|json|(p|post|s)?css|sass|less|styl(us)?)$/
const PREFIX = '\0loaded:'
// Under its own name, Vite would take the module for an asset or for a package's file.
const SUFFIX = '.loaded'

function split(id: string): { file: string; query: string } {
  const [file = '', query = ''] = id.split(/(\?.*)/s)
  return { file, query }
}

const toId = (resource: string): string =>
  PREFIX + resource.replace('?', '%3F').replaceAll('node_modules', 'node%5Fmodules') + SUFFIX
const fromId = (id: string): string =>
  id
    .slice(PREFIX.length, -SUFFIX.length)
    .replace('%3F', '?')
    .replaceAll('node%5Fmodules', 'node_modules')

/** Whether the build makes a module of this file with loaders that Vite has no match for. */
function needsLoaders(rules: Rule[], file: string, query: string): boolean {
  if (LEFT_TO_VITE.test(file)) return false
  const found = rulesFor(rules, file, query)
  if (SCRIPT.test(file))
    return query !== '' && found.some((x) => x.resourceQuery && x.use.length > 0)
  const type = found.findLast((rule) => rule.type)?.type ?? ''
  return !type.startsWith('asset') && found.some(({ use }) => use.length > 0)
}

/** Applies the build's loaders, so that JSX, Babel and SVG components behave as they do there. */
export function loadersPlugins({ root, rules }: BuildSettings): Plugin[] {
  const scripts: Plugin = {
    name: 'build-scripts',
    enforce: 'pre',
    async transform(code, id) {
      const { file, query } = split(id)
      if (id.startsWith('\0') || file.includes('/node_modules/')) return undefined
      // Vue's plugin gives a script block an id that ends in its language.
      const block = file.endsWith('.vue') && /&lang(\.[jt]sx)$/.exec(query)?.[1]
      if (!block && (!SCRIPT.test(file) || /[?&](raw|url)\b/.test(query))) return undefined
      const resource = { root, file: file + (block || ''), query: '', watch: () => {} }
      const output = await runLoaders(code, resource, usesFor(rules, resource.file, ''))
      return output.code === code ? undefined : { code: output.code, map: output.map as null }
    },
  }
  const others: Plugin = {
    name: 'build-loaders',
    enforce: 'pre',
    async resolveId(id, importer, options) {
      if (id.startsWith(PREFIX)) return id
      const from = importer?.startsWith(PREFIX) ? split(fromId(importer)).file : importer
      const { file: request, query } = split(id)
      const resolved = await this.resolve(request, from, { ...options, skipSelf: true })
      if (!resolved || resolved.external || !fs.existsSync(resolved.id)) return undefined
      if (needsLoaders(rules, resolved.id, query)) return toId(resolved.id + query)
      return from === importer ? undefined : { ...resolved, id: resolved.id + query }
    },
    async load(id) {
      if (!id.startsWith(PREFIX)) return undefined
      const { file, query } = split(fromId(id))
      const watch = (dependency: string): void => this.addWatchFile(dependency)
      const source = fs.readFileSync(file)
      const uses = usesFor(rules, file, query)
      const { code } = await runLoaders(source, { root, file, query, watch }, uses)
      // Many loaders write CommonJS.
      return code.replace(/^module\.exports\s*=/m, 'export default')
    },
  }
  return [others, scripts]
}
