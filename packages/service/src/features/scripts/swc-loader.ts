import { transform, type Options } from '@swc/core'
import type { LoaderContext } from 'webpack'

export default function swcLoader(
  this: LoaderContext<Options>,
  source: string,
  map?: unknown,
): void {
  const done = this.async()
  const inputMap = typeof map === 'string' ? map : map && JSON.stringify(map)
  transform(source, {
    swcrc: false,
    configFile: false,
    filename: this.resourcePath,
    sourceMaps: this.sourceMap === true,
    inputSourceMap: this.sourceMap && inputMap ? (inputMap as string) : false,
    ...this.getOptions(),
  }).then(
    (output) => done(null, output.code, output.map),
    (error: unknown) => done(error instanceof Error ? error : new Error(String(error))),
  )
}
