import path from 'node:path'
import { ReactRefreshRspackPlugin, type PluginOptions } from '@rspack/plugin-react-refresh'
import type { EngineModule } from '@tool/service'

type Compiler = InstanceType<EngineModule['Compiler']>
type RspackCompiler = Parameters<ReactRefreshRspackPlugin['apply']>[0]

/** Fast Refresh with one runtime for both engines, so that an edit behaves the same on each. */
export default class ReactRefreshPlugin {
  readonly options: PluginOptions

  constructor(options: PluginOptions = {}) {
    this.options = { forceEnable: true, ...options }
  }

  apply(compiler: Compiler): void {
    if ('rspack' in compiler) {
      return new ReactRefreshRspackPlugin(this.options).apply(compiler as unknown as RspackCompiler)
    }
    // Of Rspack, the plugin needs only a built-in loader and classes that webpack has too.
    const reactRefreshLoader = path.join(import.meta.dirname, 'react-refresh-loader.cjs')
    const view = Object.create(compiler, { rspack: { value: compiler.webpack } }) as RspackCompiler
    new ReactRefreshRspackPlugin({ reactRefreshLoader, ...this.options }).apply(view)
  }
}
