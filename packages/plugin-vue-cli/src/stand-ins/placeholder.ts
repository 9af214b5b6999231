import type { Settings } from '@tool/compat'
import { isRecord } from '@tool/shared-utils'

/** Takes the options of Terser or UglifyJS. The service's minifier does the work in its place. */
export class TerserPlugin {
  options: Settings & { terserOptions: Settings; minimizer: { options: Settings } }

  constructor({ terserOptions, uglifyOptions, ...options }: Settings = {}) {
    const given = [terserOptions, uglifyOptions].find(isRecord) ?? {}
    // Versions 2 and 5 of the real plugin keep these options under different keys.
    this.options = { ...options, terserOptions: given, minimizer: { options: given } }
  }

  apply(): void {}
}

/** Holds the name and options of a plugin whose work the service does, so that it can be tapped. */
export class Placeholder {
  options: Settings

  constructor(options: Settings = {}) {
    this.options = options
  }

  apply(): void {}
}

/** Stands for the plugin that writes stylesheets, under the name that configs look for. */
export class MiniCssExtractPlugin extends Placeholder {}
