import { createRequire } from 'node:module'
import path from 'node:path'

type Loader = (this: object, source: string) => unknown

/**
 * Runs svg-sprite-loader on Rspack. It asks the module graph who imported an icon, which Rspack
 * refuses at this point. The answer only matters for a sprite that goes into a file of its own.
 */
export default function spriteLoader(this: { rootContext: string }, source: string): unknown {
  const load = createRequire(path.join(this.rootContext, 'package.json'))
  const hidden = { _compilation: { value: undefined }, _module: { value: {} } }
  return (load('svg-sprite-loader') as Loader).call(Object.create(this, hidden) as object, source)
}
