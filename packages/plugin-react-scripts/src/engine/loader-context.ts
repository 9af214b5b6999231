/** The members of a loader's context that this package uses. */
export interface LoaderContext<Options = object> {
  resourcePath: string
  rootContext: string
  sourceMap?: boolean
  getOptions(): Options
  async(): (error: Error | null, code?: string, map?: string | object) => void
  cacheable(flag: boolean): void
  addDependency(file: string): void
  addContextDependency(dir: string): void
  emitWarning(warning: Error): void
}

export interface Transformed {
  code: string
  map?: string | object
}

/** Ends an async loader with the outcome of `work`. */
export function finishWith(loader: LoaderContext<unknown>, work: Promise<Transformed>): void {
  const done = loader.async()
  work.then(
    ({ code, map }) => done(null, code, map),
    ({ message, hint }: Error & { hint?: string }) =>
      done(Object.assign(new Error(hint ? `${message}\n${hint}` : message), { hideStack: true })),
  )
}
