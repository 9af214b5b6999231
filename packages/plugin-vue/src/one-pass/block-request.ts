import path from 'node:path'
import type { LoaderContext } from './visit.ts'

/** A request for one block, which the rules see under a name such as App.vue.scss. */
export function blockRequest(context: LoaderContext, extension: string, query: string): string {
  const file = `./${path.basename(context.resourcePath)}`
  const [, loader = '', ident = ''] =
    /^([^?]*)(.*)/.exec(context.loaders[context.loaderIndex]?.request ?? '') ?? []
  // The request ends up in hashes, which must not depend on where the project is.
  const relative = path.relative(context.context, loader)
  const near = path.isAbsolute(relative) ? relative : `./${relative.replaceAll(path.sep, '/')}`
  return JSON.stringify(`${file}.${extension}${query}!=!${near}${ident}!${file}${query}`)
}
