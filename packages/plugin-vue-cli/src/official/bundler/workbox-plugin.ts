import { createRequire } from 'node:module'
import path from 'node:path'
import type { Compiler, WebpackPluginInstance } from 'webpack'

type Workbox = Record<string, new (options: object) => WebpackPluginInstance>

/** The project's Workbox plugin. It takes seconds to load, which only a build should pay. */
export default class WorkboxPlugin {
  readonly options: object
  readonly mode: string

  constructor(options: object, mode: string) {
    this.options = options
    this.mode = mode
  }

  apply(compiler: Compiler): void {
    const require = createRequire(path.join(compiler.context, 'package.json'))
    const Plugin = (require('workbox-webpack-plugin') as Workbox)[this.mode]
    if (Plugin) new Plugin(this.options).apply(compiler)
  }
}
