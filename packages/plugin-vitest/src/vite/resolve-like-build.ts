import path from 'node:path'
import { escapeRegExp } from '@tool/internal/text'
import type { Alias, Plugin } from 'vite'
import type { BuildSettings } from './read-build.ts'

const EMPTY = '\0empty-module'
const VUE_BUILD = /(^|[\\/])vue[\\/]dist[\\/]/

function toPattern(name: string): RegExp {
  const escaped = escapeRegExp(name.replace(/\$$/, ''))
  return new RegExp(`^${escaped}${name.endsWith('$') ? '$' : '(?=/|$)'}`)
}

/** The aliases that Vite can express, and a plugin for the rest: lists, `false` and `modules`. */
export function resolveLikeBuild({ alias, modules }: BuildSettings): [Alias[], Plugin] {
  const entries = Object.entries(alias)
    // A browser build of Vue would be a second copy, beside the one that the test utilities load.
    .filter(([name, target]) => !(/^vue\$?$/.test(name) && VUE_BUILD.test(String(target))))
    .map(([name, target]) => ({ find: toPattern(name), target }))
  const special = entries.filter(({ target }) => typeof target !== 'string')
  // Vite's aliases come before every plugin, so each name that the plugin handles maps to itself.
  const aliases = entries.map(({ find, target }) => ({
    find,
    replacement: typeof target === 'string' ? target.replaceAll('$', '$$$$') : '$&',
  }))
  const plugin: Plugin = {
    name: 'build-aliases',
    enforce: 'pre',
    async resolveId(id, importer, options) {
      const found = special.find(({ find }) => find.test(id))
      if (found?.target === false) return EMPTY
      const isBare = /^[\w@][^:]*$/.test(id) && !importer?.includes('/node_modules/')
      const inFolders = isBare ? modules.map((folder) => path.join(folder, id)) : []
      const candidates = found
        ? [found.target].flat().map((target) => id.replace(found.find, () => target))
        : inFolders.length > 0
          ? [id, ...inFolders]
          : []
      for (const candidate of candidates) {
        const resolved = await this.resolve(candidate, importer, { ...options, skipSelf: true })
        if (resolved) return resolved
      }
      return undefined
    },
    load: (id) => (id === EMPTY ? 'export default {}' : undefined),
  }
  return [aliases, plugin]
}
