import { createRequire } from 'node:module'
import path from 'node:path'
import type { LoaderContext } from 'webpack'

interface Lookups {
  /** Takes the request and the folders for globs. */
  find: (request: string, folders: string[], ignore?: string) => string[] | undefined
  lookup: (request: string, folders: string[], ignore?: string) => string | undefined
}

const GLOB_CHARACTER = /[[\](){}]/

const mended = new WeakSet<Lookups>()

// Stylus turns escapes off in its globs, which leaves a class of one character.
const toPattern = (folder: string): string => folder.replace(/[*?[\]()]/g, '[$&]')

/** Has Stylus try an import as a file's name first, and never read a folder's path as a glob. */
export default function stylusPathsLoader(
  this: LoaderContext<object>,
  source: string,
  map?: string,
): void {
  const fromProject = createRequire(path.join(this.rootContext, 'package.json'))
  const { utils } = fromProject('stylus') as { utils: Lookups }
  if (GLOB_CHARACTER.test(this.rootContext) && !mended.has(utils)) {
    const { find, lookup } = utils
    mended.add(utils)
    utils.find = (request, folders, ignore) => {
      // stylus-loader escapes the paths that it has resolved.
      const unescaped = request.replace(/\\(?=[*?[\](){}|!+@])/g, '')
      const file = lookup(request, folders, ignore) ?? lookup(unescaped, folders, ignore)
      return file ? [file] : find(request, folders.map(toPattern), ignore)
    }
  }
  this.callback(null, source, map)
}
