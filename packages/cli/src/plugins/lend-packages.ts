import fs from 'node:fs'
import Module from 'node:module'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { codeOf } from '@tool/shared-utils'

type Resolve = (specifier: string, context: { parentURL?: string }) => unknown

/** What newer versions of Node have, and the types of the oldest that we support lack. */
interface NewerModule {
  registerHooks?: (hooks: {
    resolve: (...args: [...Parameters<Resolve>, Resolve]) => unknown
  }) => void
}

const folderUrl = (dir: string): string => pathToFileURL(dir + path.sep).href

/** Has `require` search the folder `modules` wherever it would search `link`. */
function redirectRequire(link: string, modules: string): void {
  const loader = Module as unknown as { _nodeModulePaths: (from: string) => string[] }
  const original = loader._nodeModulePaths
  loader._nodeModulePaths = (from) => original(from).map((dir) => (dir === link ? modules : dir))
}

/** Has an `import` below the URL `home` try again from the URL `root` if a package is missing. */
function redirectImport(home: string, root: string): void {
  const { registerHooks } = Module as NewerModule
  if (registerHooks) {
    registerHooks({
      resolve(specifier, context, next) {
        const isStaged = context.parentURL?.startsWith(home) && !specifier.startsWith('.')
        try {
          return next(specifier, context)
        } catch (error) {
          if (!isStaged || codeOf(error) !== 'ERR_MODULE_NOT_FOUND') throw error
          return next(specifier, { ...context, parentURL: root })
        }
      },
    })
    return
  }
  // Before Node 22.15, a hook runs in another thread, which takes a module and not a function.
  const source = `export async function resolve(specifier, context, next) {
    const isStaged = context.parentURL?.startsWith(${JSON.stringify(home)}) && specifier[0] !== '.'
    try {
      return await next(specifier, context)
    } catch (error) {
      if (!isStaged || error.code !== 'ERR_MODULE_NOT_FOUND') throw error
      return next(specifier, { ...context, parentURL: ${JSON.stringify(root)} })
    }
  }`
  Module.register(`data:text/javascript,${encodeURIComponent(source)}`)
}

/**
 * Lets code below `home` import what the project in `root` has installed, now or later. A link
 * serves every resolver. Where none can be made, as on FAT or to a network share, Node's own
 * resolvers are redirected for the rest of the process.
 */
export function lendPackages(root: string, home: string): void {
  const modules = path.join(root, 'node_modules')
  const link = path.join(home, 'node_modules')
  try {
    fs.symlinkSync(modules, link, 'junction')
  } catch {
    redirectRequire(link, modules)
    redirectImport(folderUrl(home), folderUrl(root))
  }
}
