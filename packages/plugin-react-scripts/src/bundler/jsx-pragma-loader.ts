interface LoaderContext {
  callback(error: null, source: string, map: unknown): void
}

const PRAGMA = /^\s*(\/\*+|\*)\s*@jsx\s+[\w$.]+/m

/** A file that names its JSX function was written for classic JSX, whichever React is installed. */
export default function jsxPragmaLoader(this: LoaderContext, source: string, map: unknown): void {
  const isClassic = PRAGMA.test(source) && !source.includes('@jsxRuntime')
  this.callback(null, isClassic ? `/** @jsxRuntime classic */ ${source}` : source, map)
}
