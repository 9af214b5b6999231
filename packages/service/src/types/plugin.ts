import type { Manifest } from '@tool/shared-utils'
import type { ProjectOptions } from './options.ts'
import type { PluginAPI } from './plugin-api.ts'

/**
 * What a plugin's module may export beside its function, or set as properties of that function.
 * The service reads these before any plugin runs.
 */
export interface PluginExports {
  /** Plugins to run after, if they are there. */
  after?: readonly string[]
  /** Plugins to run before, if they are there. */
  before?: readonly string[]
  /** Plugins that must be there. They run first. */
  requires?: readonly string[]
  /** The mode of each command when `--mode` is not given, or a function of the project's root. */
  defaultModes?: Record<string, string> | ((root: string) => Record<string, string>)
  /** The env files of a mode, weakest first. The last plugin that has this decides. */
  envFiles?: (mode: string) => string[]
  /**
   * Chooses `NODE_ENV`, or returns nothing to keep the service's rule. `given` is the value of the
   * shell, else of the env files. The last plugin that has this decides.
   */
  nodeEnv?: (run: { mode: string; given: string | undefined; pkg: Manifest }) => string | undefined
  /**
   * Leaves `--config` to this plugin, unless it names a `tool.config.*` file. It counts only in a
   * dependency, since other plugins load after the config.
   */
  takesConfigFlag?: boolean
}

/** A plugin's service entry. It may be async. */
export interface ServicePlugin extends PluginExports {
  (api: PluginAPI, projectOptions: ProjectOptions): unknown
}
