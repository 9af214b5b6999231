import { moduleFrom } from '@tool/compat'

type Loader = (this: object, source: string) => unknown

/**
 * Runs svg-sprite-loader on Rspack. It asks the module graph who imported an icon, which Rspack
 * refuses at this point. The answer only matters for a sprite that goes into a file of its own.
 */
export default function spriteLoader(this: { rootContext: string }, source: string): unknown {
  const hidden = { _compilation: { value: undefined }, _module: { value: {} } }
  return moduleFrom<Loader>(this.rootContext, 'svg-sprite-loader').call(
    Object.create(this, hidden) as object,
    source,
  )
}
