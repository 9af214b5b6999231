import type { Compiler } from 'webpack'

/** What Workbox hands to its own bundling step. */
export interface WorkerSource {
  unbundledCode: string
  swDest: string
  mode?: string
}

/** Bundles a generated service worker into one file, with the engine that builds the app. */
export function bundleWorker(
  { webpack: engine, context }: Compiler,
  { unbundledCode, swDest, mode }: WorkerSource,
): Promise<{ name: string; contents: string }[]> {
  const compiler = engine({
    context,
    mode: mode === 'development' ? mode : 'production',
    target: ['webworker', 'es2017'],
    entry: `data:text/javascript;base64,${Buffer.from(unbundledCode).toString('base64')}`,
    output: { filename: 'worker.js', publicPath: '' },
    devtool: false,
    cache: false,
  })
  let contents = ''
  compiler.hooks.shouldEmit.tap('bundleWorker', (compilation) => {
    contents = String(compilation.getAsset('worker.js')?.source.source() ?? '')
    return false
  })
  return new Promise((resolve, reject) => {
    compiler.run((error, stats) => {
      const failure = error ?? stats?.compilation.errors[0]
      compiler.close(() => (failure ? reject(failure) : resolve([{ name: swDest, contents }])))
    })
  })
}
