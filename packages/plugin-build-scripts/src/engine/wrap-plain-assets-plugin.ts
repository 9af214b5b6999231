import type { Compiler } from '@tool/compat'

/** Old plugins add files as `{ source, size }`, which lacks the other methods of a source. */
export class WrapPlainAssetsPlugin {
  apply({ hooks, webpack }: Compiler): void {
    hooks.emit.tap({ name: 'tool:plain-assets', stage: 10_000 }, ({ assets }) => {
      for (const [name, asset] of Object.entries(assets)) {
        if (!asset || typeof asset.buffer === 'function') continue
        assets[name] = new webpack.sources.RawSource(asset.source())
      }
    })
  }
}
