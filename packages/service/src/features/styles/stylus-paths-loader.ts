import { createRequire } from 'node:module'
import path from 'node:path'
import type { LoaderContext } from 'webpack'

interface Lookups {
  /** Takes the request and the folders for globs. */
  find: (request: string, folders: string[], ignore?: string) => string[] | undefined
  lookup: (request: string, folders: string[], ignore?: string) => string | undefined
}

const GLOB_CHARACTER = /[[\](){}]/

const patched = new WeakSet<Lookups>()

// Stylus disables backslash escapes in globs, so each special character goes into brackets.
const toPattern = (folder: string): string => folder.replace(/[*?[\]()]/g, '[$&]')

/** Makes Stylus try an import as a file name first, and never read a folder's path as a glob. */
export default function stylusPathsLoader(
  this: LoaderContext<object>,
  source: string,
  map?: string,
): void {
  const fromProject = createRequire(path.join(this.rootContext, 'package.json'))
  const { utils } = fromProject('stylus') as { utils: Lookups }
  if (GLOB_CHARACTER.test(this.rootContext) && !patched.has(utils)) {
    const { find, lookup } = utils
    patched.add(utils)
    utils.find = (request, folders, ignore) => {
      // stylus-loader escapes the paths that it has resolved.
      const unescaped = request.replace(/\\(?=[*?[\](){}|!+@])/g, '')
      const file = lookup(request, folders, ignore) ?? lookup(unescaped, folders, ignore)
      return file ? [file] : find(request, folders.map(toPattern), ignore)
    }
  }
  this.callback(null, source, map)
}
