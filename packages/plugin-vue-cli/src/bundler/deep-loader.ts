interface LoaderContext {
  callback(error: null, source: string, map: unknown): void
}

/** Dart Sass refuses the `/deep/` that node-sass let through. `::v-deep` means the same to Vue. */
export default function deepLoader(this: LoaderContext, source: string, map: unknown): void {
  // Strings and addresses are matched only so that they are passed over.
  const pattern = /"[^"\n]*"|'[^'\n]*'|url\([^)]*\)|\/deep\//g
  this.callback(
    null,
    source.replace(pattern, (found) => (found === '/deep/' ? '::v-deep ' : found)),
    map,
  )
}
