import type { Settings } from '@tool/compat'
import { isRecord } from '@tool/shared-utils'

/** Takes the options of Terser or UglifyJS. The service's minifier does the work in its place. */
export class TerserPlugin {
  options: Settings & { terserOptions: Settings; minimizer: { options: Settings } }

  constructor({ terserOptions, uglifyOptions, ...options }: Settings = {}) {
    const given = [terserOptions, uglifyOptions].find(isRecord) ?? {}
    // Version 2 of the real plugin keeps them in the first place, and version 5 in the second.
    this.options = { ...options, terserOptions: given, minimizer: { options: given } }
  }

  apply(): void {}
}
