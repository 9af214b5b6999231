import type { Settings } from '@tool/compat'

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
