import { rewriteDeep } from '../sass/sass-files.ts'

interface LoaderContext {
  callback(error: null, source: string, map: unknown): void
}

/** Prepares a Sass file or block. The files that it imports pass through no loader. */
export default function deepLoader(this: LoaderContext, source: string, map: unknown): void {
  this.callback(null, rewriteDeep(source), map)
}
